# The launcher runs this once, to learn which classes a start needs.
format: 1
parameters: {d: 2*pi/5}
structure:
  period: d
  layers:
    - {thickness: 0.5, eps: 6}
    - {thickness: 1, eps: 6, shapes: [{type: cosine, amplitude: 1}, {type: bar, width: 0.1, n: 2.5}]}
    - {thickness: 0.5, eps: 6}
runs:
  slab: {task: modes, polarization: TE, harmonics: 2, basis: slab, window: {omega: [1.9, 2.2], max_decay: 0.4}}
  raw: {task: modes, polarization: TE, harmonics: 2, refine: false, basis_size: 200, window: {omega: [1.9, 2.2], max_decay: 0.4}}
  numerical: {task: modes, polarization: TM, k: 0.3, basis: numerical, tolerance: 1e-3, window: {omega: [1.9, 2.2], min_q: 3}}
  spectrum: {task: spectrum, polarization: TM, angle: 10, harmonics: 2, omega: {from: 1, to: 1.2, points: 130}}
  sweep: {task: modes, polarization: TE, harmonics: 2, window: {omega: [1.9, 2.2], min_q: 3}, sweep: {k: [0.1, 0.2]}}
