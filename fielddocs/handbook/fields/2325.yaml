pica3: '2325'
tag: 004Y
versions:
- label: Seitenzählung in Sets (historische Tonträger)
  label_en: Side numbering in sets (historical recordings)
  wording: short
  source: pica4J
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Seitenzählung
    repeatable: false
