pica3: '2330'
tag: 004Z
versions:
- label: Einzelnummern unselbstständiger Teile für die Erwerbung
  label_en: Acquisition numbers of dependent parts
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Code
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer
    repeatable: true
  - code: p
    pica3_mark: '%'
    label: Bemerkung
    repeatable: true
