# L3 cavity, optimised
# Twenty-one shifts of the holes round an L3 cavity take its Q from 5,000 to over a million, after
# Minkov et al., ACS Photonics 7, 1729 (2020). The run 'shifts' searches for about three
# minutes on two cores. Confirming the best design's Q then takes some minutes, and several GB.
format: 1
parameters:
  x1: 0
  x2: 0
  x3: 0
  x4: 0
  x11: 0
  y11: 0
  x12: 0
  y12: 0
  x13: 0
  y13: 0
  x14: 0
  y14: 0
  x15: 0
  y15: 0
  x21: 0
  y21: 0
  x22: 0
  y22: 0
  x23: 0
  y23: 0
  y20: 0
structure:
  lattice: {hexagonal: 1}
  supercell: [16, 10]
  layers:
    - thickness: 0.6
      n: 3.4
      shapes:
        - type: circle
          radius: 0.29
          n: 1
          defects:
            - {site: [{from: -1, to: 1}, 0], omit: true}
            - {site: [2, 0], shift: [x1, 0], mirror: x}
            - {site: [3, 0], shift: [x2, 0], mirror: x}
            - {site: [4, 0], shift: [x3, 0], mirror: x}
            - {site: [5, 0], shift: [x4, 0], mirror: x}
            - {site: [0.5, 1], shift: [x11, y11], mirror: xy}
            - {site: [1.5, 1], shift: [x12, y12], mirror: xy}
            - {site: [2.5, 1], shift: [x13, y13], mirror: xy}
            - {site: [3.5, 1], shift: [x14, y14], mirror: xy}
            - {site: [4.5, 1], shift: [x15, y15], mirror: xy}
            - {site: [0, 2], shift: [0, y20], mirror: y}
            - {site: [1, 2], shift: [x21, y21], mirror: xy}
            - {site: [2, 2], shift: [x22, y22], mirror: xy}
            - {site: [3, 2], shift: [x23, y23], mirror: xy}
runs:
  cavity:
    task: cavity
    symmetry: {z: even, x: even, y: odd}
    window: {wavelength: [3.66, 3.85], min_q: 500}
    tolerance: 1e-3
  shifts:
    task: design
    vary: {x*: [-0.2, 0.4], y*: [-0.15, 0.15]}
    goal: {maximize: log10(cavity.q), until: 6}
    constraints: [min_gap > 0.1]
