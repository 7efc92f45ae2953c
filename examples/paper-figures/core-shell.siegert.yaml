# Figures 11 and 13 of Neale and Muljarov (2020): a slab whose inner half has eps raised by 1, at pa = 5.
format: 1
structure:
  period: 1   # it plays no part
  layers:
    - {thickness: 0.5, eps: 6}
    - {thickness: 1, eps: 7}
    - {thickness: 0.5, eps: 6}
runs:
  figure-11a:
    task: expansion
    representation: k
    polarization: TE
    k: 5
    harmonics: 0
    window: {omega: [0.1, 30], max_decay: 0.3}
    basis_size: 400
  figure-11b:
    task: convergence
    representation: k
    polarization: TE
    k: 5
    harmonics: 0
    window: {omega: [0.1, 30], max_decay: 0.3}
    sweep: {basis_size: [200, 400, 800, 1600]}
  figure-13a:
    task: expansion
    polarization: TE
    k: 5
    harmonics: 0
    window: {omega: [0.1, 30], max_decay: 0.3}
    basis_size: 400
    sweep: {cut_ratio: [1, 0]}
  figure-13b:
    task: convergence
    polarization: TE
    k: 5
    harmonics: 0
    window: {omega: [0.1, 30], max_decay: 0.3}
    sweep: {cut_ratio: [1, 0], basis_size: [400, 800, 1600]}
  figure-13c:
    task: convergence
    polarization: TE
    k: 5
    harmonics: 0
    window: {omega: [0.1, 30], max_decay: 0.3}
    basis_size: 1000
    sweep: {cut_ratio: [0.06, 0.125, 0.25, 0.5, 1, 2, 4, 6, 8]}
