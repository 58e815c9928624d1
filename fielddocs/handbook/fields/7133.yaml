pica3: '7133'
tag: 209K
versions:
- label: Zugriffsrechte für das Exemplar
  label_en: Access rights for the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Zugriffsrecht (Code)
    repeatable: false
    code_table: 7133-zugriffsrecht
  - code: b
    pica3_mark: +
    label: Zahl der parallelen Zugriffe
    repeatable: false
  - code: c
    pica3_mark: '*'
    label: Kommentar
    repeatable: false
