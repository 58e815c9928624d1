pica3: '6819'
tag: 244Y
versions:
- label: Objektbezeichnung des Exemplars
  label_en: Object designation of the copy
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Objektbezeichnung
    repeatable: false
  - code: B
    pica3_mark: $B
    label: Typ der Objektbezeichnung
    repeatable: false
