pica3: '4720'
tag: 047N
versions:
- label: Angaben aus importierten Fremddaten
  label_en: Data from imported records
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Herkunftsformat
    repeatable: false
    code_table: 4720-herkunftsformat
  - code: '2'
    pica3_mark: '[...]'
    label: Name des Herkunftsfelds
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Inhalt des Herkunftsfelds
    repeatable: false
  examples:
  - value: '|o|[publisher/original]MorningStar Publishing'
