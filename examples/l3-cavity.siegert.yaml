# L3 cavity
# Three holes left out of a silicon membrane, after Akahane et al., Nature 425, 944 (2003). Moving
# the two end holes outwards softens the mode's edges, and they measured Q = 45,000 at 0.15 a.
format: 1
length_unit: um
parameters: {a: 0.42, shift: 0.15}
structure:
  lattice: {hexagonal: a}
  supercell: [14, 8]
  layers:
    - thickness: 0.6*a
      n: 3.4
      shapes:
        - type: circle
          radius: 0.29*a
          n: 1
          defects:
            - {site: [{from: -1, to: 1}, 0], omit: true}
            - {site: [2, 0], shift: [shift*a, 0], mirror: x}
runs:
  mode:
    task: modes
    symmetry: {z: even, x: even, y: odd}
    window: {wavelength: [1.54, 1.6], min_q: 200}
    tolerance: 1e-3
    fields: true
  shifts:
    task: cavity
    symmetry: {z: even, x: even, y: odd}
    window: {wavelength: [1.54, 1.6], min_q: 200}
    tolerance: 1e-3
    measured: [[0.15, 45000]]
    sweep: {shift: [0, 0.05, 0.1, 0.15]}
  # Each hole is off by about a nanometre, in its place and in its radius.
  fabricated:
    task: tolerances
    disorder: {position: 1 nm, radius: 1 nm}
    symmetry: {z: even, x: even, y: odd}
    window: {wavelength: [1.54, 1.6], min_q: 200}
    tolerance: 1e-3
  # A quantum dot in the middle of the cavity.
  dot:
    task: emission
    wavelength: {from: 1.575, to: 1.5772, points: 801}
    dipole: {position: [0, 0, 0.3*a], direction: [0, 1, 0]}
    min_q: 200
