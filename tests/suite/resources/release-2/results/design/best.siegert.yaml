format: 1
length_unit: um
parameters:
  t: 0.3171452126063794
  w: 0.3
  gain: 0
structure:
  period: 0.6
  below:
    n: 1.45
  layers:
    - {thickness: 0.05, n: 1, shapes: [{type: bar, width: w, n: 2}]}
    - {thickness: t, n: [2, -gain]}
runs:
  light:
    task: spectrum
    polarization: TE
    harmonics: 5
    sensitivities: [t]
    wavelength: {from: 1.2, to: 1.6, points: 9}
