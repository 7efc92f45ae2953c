format: 1
structure:
  period: 1
  below: {eps: 1}
  layers:
    - thickness: 0.5
      eps: 1
      shapes:
        - {type: bar, center: 0, width: 0.5, eps: 12}
runs:
  te: {task: modes, polarization: TE, k: 0.8, harmonics: 7, window: {omega: [1, 5.2], max_decay: 0.8}}
  tm: {task: modes, polarization: TM, k: 0.8, harmonics: 7, window: {omega: [1, 5.2], max_decay: 0.8}}
  te-gamma: {task: modes, polarization: TE, k: 0, harmonics: 7, window: {omega: [1, 5.2], max_decay: 0.8}}
  te-converged: {task: modes, polarization: TE, k: 0.8, tolerance: 1e-6, window: {omega: [1, 5.2], max_decay: 0.8}}
  tm-converged: {task: modes, polarization: TM, k: 0.8, tolerance: 1e-4, window: {omega: [1, 5.2], max_decay: 0.8}}
  conical: {task: modes, k: [0.8, 0.6], harmonics: 5, window: {omega: [1.2, 4.5], max_decay: 0.5}}
