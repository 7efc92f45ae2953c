# The grating of Neale and Muljarov (2020) modulated right up to its surfaces, b = a, which their paper does not reach.
format: 1
structure:
  period: 2*pi/5
  layers:
    - thickness: 2
      eps: 6
      shapes:
        - {type: cosine, amplitude: 1}
runs:
  slab-basis:
    task: convergence
    basis: slab
    polarization: TE
    harmonics: 5
    against: smm
    window: {omega: [0.1, 4.99], max_decay: 0.45}
    sweep: {basis_size: [500, 1000, 2000, 4000]}
  numerical-basis:
    task: convergence
    basis: numerical
    polarization: TE
    harmonics: 5
    against: smm
    window: {omega: [0.1, 4.99], max_decay: 0.45}
    sweep: {basis_size: [400, 500, 700, 1000]}
