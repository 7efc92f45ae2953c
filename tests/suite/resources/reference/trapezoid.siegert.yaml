format: 1
structure:
  period: 1
  below: {eps: 2.1}
  layers:
    - thickness: 0.4
      eps: 1
      shapes:
        - {type: trapezoid, center: 0, bottom_width: 0.7, top_width: 0.4, eps: 6}
runs:
  te: {task: modes, polarization: TE, k: 0.5, harmonics: 6, tolerance: 1e-6, window: {omega: [2, 5.6], max_decay: 0.5}}
