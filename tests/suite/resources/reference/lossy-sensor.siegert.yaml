format: 1
structure:
  period: 1
  above: {n: 1.33}
  below: {n: 1.5}
  layers:
    - thickness: 0.2
      n: 1.33
      shapes:
        - {type: bar, width: 0.4, n: [2.4, 0.02]}
    - {thickness: 0.3, n: 2}
runs:
  te: {task: modes, polarization: TE, k: 0.2, harmonics: 8, window: {omega: [2, 6], max_decay: 0.5}}
  tm: {task: modes, polarization: TM, k: 0.2, harmonics: 8, window: {omega: [2, 6], max_decay: 0.5}}
