format: 1
length_unit: um
parameters:
  fill: 0.48431083518286233
  d: 1000 nm
materials:
  film: {eps: 4}
structure:
  period: d
  layers:
    - {thickness: 1.2, n: 1, shapes: [{type: bar, width: fill*d, material: film}]}
runs:
  design:
    task: modes
    polarization: TE
    k: 0.3
    harmonics: 1
    window: {omega: [3.9, 4.6], min_q: 50}
