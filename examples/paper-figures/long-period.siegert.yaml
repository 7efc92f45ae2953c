# Figure 18 of Neale and Muljarov (2020): their grating with the period 2*pi.
format: 1
parameters: {beta: 1, b: 0.5}
structure:
  period: 2*pi
  layers:
    - {thickness: 1 - b, eps: 6}
    - thickness: 2*b
      eps: 6
      shapes:
        - {type: cosine, amplitude: beta}
    - {thickness: 1 - b, eps: 6}
runs:
  figure-18a:
    task: expansion
    polarization: TE
    basis_size: 2000
    window: {omega: [0.1, 2.6], max_decay: 0.45}
  figure-18b:
    task: convergence
    polarization: TE
    against: largest
    window: {omega: [0.1, 2.6], max_decay: 0.45}
    sweep: {basis_size: [500, 1000, 2000, 4000]}
