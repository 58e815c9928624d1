pica3: '4704'
tag: 047J
versions:
- label: Erschließungszustand
  label_en: State of cataloguing
  wording: short
  source: pica4J
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Benennung des Erschließungszustands
    repeatable: false
