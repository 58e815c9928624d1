pica3: '2324'
tag: 004X
versions:
- label: Mechanisches Copyright (historische Tonträger)
  label_en: Mechanical copyright (historical recordings)
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Mechanisches Copyright
    repeatable: false
  examples:
  - value: '1939'
