pica3: '5057'
tag: 045W
versions:
- label: Ausschnittskennung für Online Contents
  label_en: Online Contents section code
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '932'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code des Ausschnitts
    repeatable: true
    separator: ;
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5057.pdf
