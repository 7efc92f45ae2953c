format: 1
length_unit: um
materials:
  film: {model: cauchy, a: 1.98, b: 0.012}
structure:
  lattice: {square: 0.5}
  layers:
    - {thickness: 0.2, material: film, shapes: [{type: ring, inner: 0.08, outer: 0.16, n: 1}]}
runs:
  rings: {task: modes, harmonics: 3, window: {wavelength: [0.68, 0.8], min_q: 10}}
  speeds: {task: velocity, harmonics: 3, k: [0.5, 0], window: {wavelength: [0.74, 0.8], min_q: 10}}
