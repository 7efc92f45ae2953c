# A project of format 1, whose results are beside it. Every later version must open both as they are.
format: 1
length_unit: um
parameters: {fill: 0.5, d: 1000 nm}
materials:
  film: {eps: 4}
structure:
  period: d
  layers:
    - thickness: 1.2
      n: 1
      shapes:
        - {type: bar, width: fill*d, material: film}
runs:
  modes:
    task: modes
    polarization: TE
    k: 0.3
    harmonics: 1
    window: &window {omega: [3.9, 4.6], min_q: 50}
    sensitivities: fill
    ancestors: true
  spectrum: {task: spectrum, polarization: TE, angle: 5, harmonics: 1, omega: [3.9, 4.2, 4.6], modes: {min_q: 50}, fields: [4]}
  bics: {task: bics, polarization: TE, harmonics: 1, window: *window, sweep: {k: {path: [Gamma, [0.2, 0]], points: 3}}}
  map: {task: spectrum, harmonics: 1, wavelength: [1.5, 1.6], sweep: {angle: [0, 10]}}
  design: {task: optimize, polarization: TE, k: 0.3, harmonics: 1, window: *window, vary: {fill: [0.4, 0.6]}, target: {wavelength: 1.5}}
  study: {task: convergence, polarization: TE, k: 0.3, harmonics: 1, window: *window, sweep: {basis_size: [60, 120]}}
