pica3: '5402'
tag: 045F/02
members: 5412=045G/02 5422=045H/02 5432=045I/02 5442=045J/02
versions:
- label: 'DDC: Notation aus einer anderen Haupttafel'
  label_en: 'DDC: number from another schedule'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 085
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Notation aus einer anderen Haupttafel
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5400-5404.pdf
  sections:
  - kind: beschreibung
    text: Ein Satz kann bis zu fünf DDC-Notationen tragen. Dieses Feld hat für die erste die Nummer 5402, für die weiteren 5412, 5422, 5432 und 5442. Die vollständige Notation steht jeweils in 54X0.
  examples:
  - value: '572.33'
  - value: '629.2275'
