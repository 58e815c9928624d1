pica3: '5401'
tag: 045F/01
members: 5411=045G/01 5421=045H/01 5431=045I/01 5441=045J/01
versions:
- label: 'DDC: Grundnotation'
  label_en: 'DDC: base number'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 085
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Grundnotation
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5400-5404.pdf
  sections:
  - kind: beschreibung
    text: Ein Satz kann bis zu fünf DDC-Notationen tragen. Dieses Feld hat für die erste die Nummer 5401, für die weiteren 5411, 5421, 5431 und 5441. Die vollständige Notation steht jeweils in 54X0.
  examples:
  - value: '615.19'
  - value: '617.1'
