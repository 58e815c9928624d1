pica3: '3217'
tag: 032Z
versions:
- label: Tonart
  label_en: Key
  wording: short
  source: pica4J
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Tonart des Originals
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Tonart der Fassung
    repeatable: false
