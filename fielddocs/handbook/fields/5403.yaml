pica3: '5403'
tag: 045F/03
members: 5413=045G/03 5423=045H/03 5433=045I/03 5443=045J/03
versions:
- label: 'DDC: Notationen aus Hilfstafeln'
  label_en: 'DDC: numbers from tables'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 085
  lenient: true
  subfields:
  - code: f
    pica3_mark: -T1--
    label: Notation aus Hilfstafel 1
    repeatable: true
  - code: g
    pica3_mark: -T2--
    label: Notation aus Hilfstafel 2
    repeatable: true
  - code: h
    pica3_mark: -T3A--
    label: Notation aus Hilfstafel 3A
    repeatable: false
  - code: i
    pica3_mark: -T3B--
    label: Notation aus Hilfstafel 3B
    repeatable: false
  - code: j
    pica3_mark: -T3C--
    label: Notation aus Hilfstafel 3C
    repeatable: false
  - code: k
    pica3_mark: -T4--
    label: Notation aus Hilfstafel 4
    repeatable: false
  - code: l
    pica3_mark: -T5--
    label: Notation aus Hilfstafel 5
    repeatable: false
  - code: m
    pica3_mark: -T6--
    label: Notation aus Hilfstafel 6
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5400-5404.pdf
  sections:
  - kind: beschreibung
    text: Ein Satz kann bis zu fünf DDC-Notationen tragen. Dieses Feld hat für die erste die Nummer 5403, für die weiteren 5413, 5423, 5433 und 5443. Die vollständige Notation steht jeweils in 54X0.
  examples:
  - value: -T1--0222
  - value: -T2--434322
