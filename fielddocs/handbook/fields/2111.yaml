pica3: '2111'
tag: 006S
versions:
- label: ZDB-Nummer eines umgelenkten Datensatzes
  label_en: ZDB number of a redirected record
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '889'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: ZDB-Nummer des umgelenkten Datensatzes
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2111.pdf
  examples:
  - value: 2114130-7
  - value: 2695875-2
