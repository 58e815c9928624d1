pica3: '5404'
tag: 045F/04
members: 5414=045G/04 5424=045H/04 5434=045I/04 5444=045J/04
versions:
- label: 'DDC: Notation aus einer Anhängetafel'
  label_en: 'DDC: number from an add table'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Notation aus einer Anhängetafel
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5400-5404.pdf
  sections:
  - kind: beschreibung
    text: Ein Satz kann bis zu fünf DDC-Notationen tragen. Dieses Feld hat für die erste die Nummer 5404, für die weiteren 5414, 5424, 5434 und 5444. Die vollständige Notation steht jeweils in 54X0.
