# Figures 9 and 10 of Neale and Muljarov (2020): the Green's function of a slab, at pa = 5.
format: 1
structure:
  period: 1   # it plays no part
  layers:
    - {thickness: 2, eps: 6}
runs:
  figure-9:
    task: green
    representation: k
    polarization: TE
    k: 5
    heights: [0.5, -0.5]
    omega: {from: 5.001, to: 16, points: 1500}
    terms: [128, 256, 512, 1024, 2048]
  figure-10:
    task: green
    polarization: TE
    k: 5
    heights: [0.5, -0.5]
    omega: {from: 5.001, to: 16, points: 1500}
    terms: [128, 256, 512, 1024, 2048]
