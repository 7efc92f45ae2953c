# ProjectSchema expands the shorthands, and puts the extensions in place of the words in capitals.
$schema: "http://json-schema.org/draft-07/schema#"
title: Siegert project
definitions:
  number: {type: [number, string]}
  flag: {type: [boolean, string]}
  pair: {type: array, minItems: 2, maxItems: 2, items: {is: number}}
  oneOrTwo: {anyOf: [{is: number}, {is: pair}]}
  three: {type: array, minItems: 3, maxItems: 3, items: {is: number}}
  entry: {anyOf: [{is: oneOrTwo}, {is: material}]}
  tensor:
    required: [xx, yy, zz]
    keys: {xx: {is: entry}, xy: {is: entry}, xz: {is: entry}, yx: {is: entry}, yy: {is: entry}, yz: {is: entry}, zx: {is: entry}, zy: {is: entry}, zz: {is: entry}}
  series:
    anyOf:
      - is: number
      - {type: array, items: {is: number}}
      - {required: [from, to, points], keys: {from: {is: number}, to: {is: number}, points: {is: number}}}
  medium:
    keys: &medium
      eps: {description: "The permittivity: a number, [re, im] or 2.4+0.02i. Loss is a positive imaginary part. A tensor is {xx, yy, zz, xy, ...}.", anyOf: [{is: oneOrTwo}, {is: tensor}]}
      n: {description: The refractive index., is: oneOrTwo}
      material: {description: "One of the project's materials, or a built-in one.", type: string}
      mu: {description: The permeability; 1 if left out., anyOf: [{is: oneOrTwo}, {is: tensor}]}
      ordinary: {description: A uniaxial medium across its axis., is: material}
      extraordinary: {description: A uniaxial medium along its axis., is: material}
      axis: {description: "The optic axis of a uniaxial medium, as [x, y, z].", is: three}
      rotation: {description: "Euler's angles in degrees: about z, the new x and the new z.", is: three}
      gyration: {description: "A vector g, which adds i gz to eps xy, and so on in turn.", type: array, minItems: 3, maxItems: 3, items: {is: entry}}
      gain: {description: "The gain of the intensity in 1/cm, which lowers Im n.", is: number}
  material:
    if: {required: [model]}
    then: {type: object, properties: {model: {words: [MODEL_NAMES]}}, allOf: [MODEL_CASES]}
    else:
      keys: {
        <<: *medium,
        USUAL_MODEL_KEYS,
        file: {description: "A file of refractiveindex.info, or a table of wavelength, n and k.", type: string},
        unit: {description: "Of a table's first column, such as nm, eV or 1/cm; or eV for a model's frequencies.", type: string},
        values: {description: "What a table's other columns are, if no heading says.", words: [nk, eps]},
        columns: {description: "A table's columns with the wavelength, n and perhaps k, counted from 1.", type: array},
        blocks: {description: "The blocks of a table's rows to read, counted from 1."},
        negative_k: {description: What a run does with a row whose k is negative., words: [refuse, zero]}}
  defect:
    type: object
    required: [site]
    properties:
      site: {description: "Its indices, each a number, {from, to} or all."}
      omit: {description: Leaves the shape out there., is: flag}
      shift: {description: Moves it., is: pair}
      mirror: {description: Repeats the defect in these mirrors., words: [x, y, xy]}
  repetition:
    keys: &repetition
      repeat: {description: "An index or two to repeat it over, as {i: [first, last]}. In a supercell, none puts it there once.", anyOf: [{words: [none]}, {type: object, additionalProperties: {is: pair}}]}
      defects: {description: Changes to it at some of its sites., type: [array, "null"], items: {is: defect}}
  shape:
    type: object
    required: [type]
    properties: {type: {words: [SHAPE_NAMES]}}
    allOf: [SHAPE_CASES]
  layer:
    required: [thickness]
    keys:
      <<: *medium
      thickness: {description: Its extent in z., is: number}
      coherent: {description: "False for a wafer, across which powers add and phases do not.", is: flag}
      shapes: {description: Each covers those before it., type: [array, "null"], items: {is: shape}}
  window:
    keys:
      omega: {is: pair}
      wavelength: {is: pair}
      max_decay: {description: The largest -Im omega., is: number}
      min_q: {description: The lowest quality factor., is: number}
  sweep:
    type: [object, "null"]
    additionalProperties: {anyOf: [{is: series}, {required: [path, points], keys: {path: {type: [string, array]}, points: {is: number}}}]}
  run:
    required: [task]
    keys: {task: {words: [TASK_NAMES]}, RUN_KEYS}
    allOf: [TASK_CASES]
required: [format, structure]
keys:
  format: {const: 1}
  length_unit: {description: Left out for a dimensionless problem., words: [nm, um, µm, μm, mm, m]}
  parameters: {description: Any number may be an expression of these., type: [object, "null"], additionalProperties: {is: number}}
  materials: {type: [object, "null"], additionalProperties: {is: material}}
  structure:
    keys:
      period: {description: The length of a grating's cell., is: number}
      lattice:
        anyOf:
          - {type: array, minItems: 2, maxItems: 2, items: {is: pair}}
          - keys: {square: {is: number}, hexagonal: {is: number}}
      supercell: {description: "The columns and rows of the lattice that make one cell.", is: pair}
      above: {description: The upper cladding; vacuum if left out., is: medium}
      below: {description: The lower cladding; vacuum if left out., is: medium}
      layers: {description: From the top down., type: [array, "null"], items: {is: layer}}
  runs: {type: [object, "null"], additionalProperties: {is: run}}
