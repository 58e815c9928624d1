pica3: '2205'
tag: 007F
versions:
- label: Reportnummer
  label_en: Report number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 088
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Reportnummer
    repeatable: false
  examples:
  - value: FZKA 7378
  - value: MPA 809
