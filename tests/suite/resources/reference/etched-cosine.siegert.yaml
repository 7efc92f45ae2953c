format: 1
structure:
  period: 2*pi/5
  layers:
    - thickness: 2
      eps: 6
      shapes:
        - {type: cosine, amplitude: 1}
runs:
  te: {task: modes, polarization: TE, k: 0, harmonics: 5, window: {omega: [0.1, 7], max_decay: 0.5}}
  tm: {task: modes, polarization: TM, k: 0, harmonics: 5, window: {omega: [0.1, 7], max_decay: 0.5}}
