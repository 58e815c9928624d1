pica3: '2241'
tag: 007H
versions:
- label: Regionale Identifikationsnummer
  label_en: Regional record number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '035'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Bibliotheksverbund
    repeatable: false
    code_table: 2241-verbund
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
