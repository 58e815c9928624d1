pica3: '2035'
tag: 007R
versions:
- label: Bibliografischer Nachweis alter Drucke
  label_en: Bibliographic reference for early printed books
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Herkunft des Nachweises
    repeatable: false
  - code: x
    pica3_mark: '#...#'
    label: Sortierform
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer des Nachweises
    repeatable: false
