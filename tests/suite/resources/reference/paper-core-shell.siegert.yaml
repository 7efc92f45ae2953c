format: 1
structure:
  period: 0.1
  layers:
    - {thickness: 0.5, eps: 6}
    - {thickness: 1, eps: 7}
    - {thickness: 0.5, eps: 6}
runs:
  te: {task: modes, polarization: TE, k: 5, harmonics: 0, window: {omega: [0.1, 15], max_decay: 0.6}}
