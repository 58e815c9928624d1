pica3: '2220'
tag: 007A
versions:
- label: Postvertriebskennzeichen
  label_en: Postal registration number
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '032'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Postvertriebskennzeichen
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2220.pdf
