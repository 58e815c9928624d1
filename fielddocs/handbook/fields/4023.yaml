pica3: '4023'
tag: 032D
versions:
- label: Version
  label_en: Version
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Version
    repeatable: false
  - code: u
    pica3_mark: $u
    label: Nicht näher bestimmter Identifikator
    repeatable: false
  - code: b
    label: Bezugssystem
    repeatable: false
