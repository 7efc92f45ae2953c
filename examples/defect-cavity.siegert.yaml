# A cavity: one wider gap in a row of silicon bars, repeated in a supercell of seven. The optimiser
# sets the gap so that the cavity's mode is at 1.55 um.
format: 1
length_unit: um
parameters:
  a: 0.38     # the pitch of the bars
  w: 0.24     # their width
  extra: 0.1  # what the defect adds to a gap
materials:
  si: {n: 3.476}
structure:
  period: 7*a + extra
  layers:
    - thickness: 0.22
      n: 1
      shapes:
        - {type: bar, width: w, material: si, center: -3*a}
        - {type: bar, width: w, material: si, center: -2*a}
        - {type: bar, width: w, material: si, center: -a}
        - {type: bar, width: w, material: si, center: 0}
        - {type: bar, width: w, material: si, center: a}
        - {type: bar, width: w, material: si, center: 2*a}
        - {type: bar, width: w, material: si, center: 3*a}
runs:
  tune:
    task: optimize
    polarization: TE
    harmonics: 24
    window: {wavelength: [1.4, 1.9], min_q: 10}
    vary: {extra: [0.02, 0.3]}
    target: {wavelength: 1.55}
    fields: true
