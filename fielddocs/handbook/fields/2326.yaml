pica3: '2326'
tag: 004Q
versions:
- label: Sonstige Nummer (historische Tonträger)
  label_en: Other number (historical recordings)
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Art der Nummer
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer
    repeatable: false
