format: 1
structure:
  period: 2*pi/5
  layers:
    - {thickness: 0.5, eps: 6}
    - thickness: 1
      eps: 6
      shapes:
        - {type: cosine, amplitude: 1}
    - {thickness: 0.5, eps: 6}
runs:
  te: {task: modes, polarization: TE, k: 0, harmonics: 5, window: {omega: [0.1, 4.99], max_decay: 0.5}}
  te-wide: {task: modes, polarization: TE, k: 0, harmonics: 5, window: {omega: [0.1, 11], max_decay: 0.5}}
  te-oblique: {task: modes, polarization: TE, k: 1.3, harmonics: 5, window: {omega: [0.1, 7], max_decay: 0.5}}
  te-zone-edge: {task: modes, polarization: TE, k: 2.5, harmonics: 5, window: {omega: [0.1, 6], max_decay: 0.5}}
  tm: {task: modes, polarization: TM, k: 0, harmonics: 5, window: {omega: [0.1, 4.99], max_decay: 0.5}}
  tm-oblique: {task: modes, polarization: TM, k: 1.3, harmonics: 5, window: {omega: [0.1, 7], max_decay: 0.5}}
