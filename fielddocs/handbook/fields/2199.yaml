pica3: '2199'
tag: 006Y
versions:
- label: Sonstige Standardnummer
  label_en: Other standard number
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Herkunft oder Art der Nummer
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Standardnummer
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2199.pdf
  examples:
  - value: '[dbsm-hans]nc969+10+12'
  - value: GZ08A037931K
