format: 1
length_unit: um
structure:
  period: 0.63
  below: {n: 1.444}
  layers:
    - thickness: 0.07
      n: 3.476
      shapes:
        - {type: bar, center: -0.15, width: 0.12, n: 1}
        - {type: bar, center: 0.17, width: 0.10, n: 1}
    - {thickness: 0.15, n: 3.476}
runs:
  te: {task: modes, polarization: TE, k: 0, harmonics: 10, window: {omega: [2.5, 6.5], max_decay: 0.4}}
  tm: {task: modes, polarization: TM, k: 0.3, harmonics: 10, window: {omega: [2.5, 6.5], max_decay: 0.4}}
