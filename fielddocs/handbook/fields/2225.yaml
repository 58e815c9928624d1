pica3: '2225'
tag: 007B
versions:
- label: Amtliche Druckschriftennummer
  label_en: Government document number
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 086
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Amtliche Druckschriftennummer
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2225.pdf
  examples:
  - value: '3467'
  - value: '03114'
