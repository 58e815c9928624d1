pica3: '2185'
tag: 006N
versions:
- label: Swets-Nummer
  label_en: Swets number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '035'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Swets-Nummer
    repeatable: false
