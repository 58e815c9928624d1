pica3: '8598'
tag: 206Z
versions:
- label: Lokale Identifikationsnummer des Exemplars
  label_en: Local identification number of the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Lokale Identifikationsnummer
    repeatable: false
  examples:
  - value: '562194347'
