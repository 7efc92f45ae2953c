# Figures 2 to 7, 12 and 14 to 16 of Neale and Muljarov, Phys. Rev. B 101, 155128 (2020): their main
# example. The unit of length is a, half the slab's thickness.
format: 1
parameters: {beta: 1, b: 0.5}
structure:
  period: 2*pi/5
  layers:
    - {thickness: 1 - b, eps: 6}
    - thickness: 2*b
      eps: 6
      shapes:
        - {type: cosine, amplitude: beta}
    - {thickness: 1 - b, eps: 6}
runs:
  figure-2:
    task: basis
    polarization: TE
    harmonics: 5
    basis_size: 2000
    window: {omega: [0.1, 30], max_decay: 1.5}
  figure-3:
    task: expansion
    polarization: TE
    harmonics: 5
    basis_size: 2000
    against: smm
    window: {omega: [0.1, 10.5], max_decay: 0.45}
    sweep: {cut_ratio: [1, 0]}
  figure-4a:   # at fixed harmonics
    task: convergence
    polarization: TE
    harmonics: 5
    against: smm
    window: {omega: [0.1, 10.5], max_decay: 0.45}
    sweep: {cut_ratio: [1, 0], basis_size: [1000, 2000, 4000]}
  figure-4b:   # with one truncation frequency for states and orders alike
    task: convergence
    polarization: TE
    against: largest
    window: {omega: [0.1, 10.5], max_decay: 0.45}
    sweep: {basis_size: [750, 1500, 3000, 6000, 12000]}
  figure-5a:
    task: modes
    polarization: TE
    harmonics: 5
    window: {omega: [0.1, 7.5], max_decay: 0.45}
    sweep: {beta: {from: 0, to: 2, points: 21}}
  figure-5b:
    task: modes
    polarization: TE
    harmonics: 5
    window: {omega: [1.9, 4.99], max_decay: 0.03}
    sweep: {beta: {from: 0, to: 2, points: 41}}
  figure-5c:   # one bound state and its partner
    task: modes
    polarization: TE
    harmonics: 5
    window: {omega: [2.02, 2.2], max_decay: 0.03}
    sweep: {beta: {from: 0, to: 2, points: 41}}
  figure-5d:   # beyond the first threshold
    task: modes
    polarization: TE
    harmonics: 5
    window: {omega: [5.9, 6.6], max_decay: 0.03}
    sweep: {beta: {from: 0, to: 2, points: 41}}
  figure-6:
    task: modes
    polarization: TE
    harmonics: 5
    window: {omega: [1.9, 6.6], max_decay: 0.03}
    sweep: {beta: [0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 2]}
  contributions:   # figures 7, 14 and 15
    task: expansion
    polarization: TE
    harmonics: 5
    basis_size: 2000
    window: {omega: [0.1, 12], max_decay: 0.6}
    contributions: [2.1067, [2.119, -0.00075], [5.489, -0.066], [5.539, -0.087], [1.916, -0.173], [5, -0.2]]
  figure-12:
    task: basis
    polarization: TE
    harmonics: 3
    omega_max: 20
    window: {omega: [0.1, 20], max_decay: 3}
  figure-16a:
    task: expansion
    polarization: TE
    harmonics: 5
    basis_size: 2000
    window: {omega: [0.1, 7.5], max_decay: 0.45}
    sweep: {b: [0.5, 0.75, 0.95]}
  figure-16b:
    task: convergence
    polarization: TE
    harmonics: 5
    against: smm
    window: {omega: [0.1, 7.5], max_decay: 0.45}
    sweep: {b: [0.5, 0.75, 0.95], basis_size: [1000, 2000, 4000]}
  tm:   # not in the paper
    task: convergence
    polarization: TM
    harmonics: 5
    against: smm
    window: {omega: [0.1, 4.99], max_decay: 0.45}
    sweep: {basis_size: [500, 1000, 2000, 4000]}
