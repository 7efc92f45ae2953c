# A free-standing grating with bound states in the continuum: those that its mirror protects at k = 0,
# and an accidental one further along a band.
format: 1
structure:
  period: 1
  layers:
    - thickness: 1.2
      eps: 1
      shapes:
        - {type: bar, width: 0.5, eps: 4}
runs:
  bound-states:
    task: bics
    polarization: TE
    harmonics: 7
    window: {omega: [3, 4.8], min_q: 10}
    sweep: {k: {from: 0, to: 2.4, points: 25}}
  map:   # what an angle-resolved measurement shows
    task: spectrum
    polarization: TE
    harmonics: 5
    omega: {from: 2.8, to: 4.8, points: 200}
    modes: {min_q: 10}
    sweep: {angle: {from: 0, to: 40, points: 21}}
