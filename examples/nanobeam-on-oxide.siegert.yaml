# Nanobeam cavity on oxide
# A silicon wire on its oxide. The pitch of its holes
# is fixed, and they shrink from the middle outwards. The oxide breaks the mirror in z, so only the
# mirrors in x and y label the mode.
format: 1
length_unit: um
parameters: {a: 0.36, width: 0.48, inner: 0.115, outer: 0.08, taper: 3, holes: 10}
structure:
  lattice: [[2*holes*a, 0], [0, 2]]
  below: {n: 1.444}
  layers:
    - thickness: 0.22
      n: 1
      shapes:
        - {type: rectangle, size: [2*holes*a, width], n: 3.476}
        - type: circle
          repeat: {i: [0.5 - holes, holes - 0.5]}
          center: [i*a, 0]
          radius: inner + (outer - inner)*min(1, (i/taper)^2)
          n: 1
runs:
  single:
    task: cavity
    symmetry: {x: even, y: odd}
    window: {wavelength: [1.52, 1.6], min_q: 500}
    tolerance: 1e-3
