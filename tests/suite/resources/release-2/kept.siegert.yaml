format: 1
length_unit: um
parameters: {t: 0.2, w: 0.3, gain: 0}
structure:
  period: 0.6
  below: {n: 1.45}
  layers:
    - {thickness: 0.05, n: 1, shapes: [{type: bar, width: w, n: 2}]}
    - {thickness: t, n: [2, -gain]}
runs:
  light: {task: spectrum, polarization: TE, harmonics: 5, sensitivities: [t], wavelength: {from: 1.2, to: 1.6, points: 9}}
  design: {task: design, vary: {t: [0.15, 0.35]}, goal: {minimize: light.R}}
  fit: {task: fit, data: measured.csv, quantity: R, polarization: TE, harmonics: 5, vary: {t: [0.15, 0.25]}}
  tolerances: {task: tolerances, polarization: TE, harmonics: 5, window: {wavelength: [0.95, 1.15], min_q: 10}, spread: {t: 0.002}}
  threshold: {task: threshold, polarization: TE, harmonics: 5, k: 0.2, window: {wavelength: [0.95, 1.15], min_q: 10}, vary: {gain: [0, 0.05]}}
  emission: {task: emission, k: 0.2, harmonics: 5, wavelength: [1.2, 1.3], dipole: {position: [0, 0, 0.1]}}
  layout: {task: layout, columns: 3}
