format: 1
structure:
  period: 2*pi/25
  layers:
    - {thickness: 0.5, eps: 6}
    - thickness: 1
      eps: 6
      shapes:
        - {type: cosine, amplitude: 1}
    - {thickness: 0.5, eps: 6}
runs:
  te: {task: modes, polarization: TE, k: 0, harmonics: 3, window: {omega: [0.1, 13], max_decay: 0.5}}
