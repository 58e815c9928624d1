pica3: '0601'
tag: 017B
versions:
- label: Kennzeichnung von Nationallizenzen und digitalen Sammlungen
  label_en: National licences and digital collections
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '912'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Produktsigel
    repeatable: true
    separator: ;
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0601.pdf
  examples:
  - value: ZDB-2-ENG
