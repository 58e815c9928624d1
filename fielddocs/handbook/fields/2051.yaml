pica3: '2051'
tag: 004P
versions:
- label: 'Persistent Identifier: DOI'
  label_en: 'Persistent identifier: DOI'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: DOI
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2051.pdf
  examples:
  - value: 10.1007/978-3-642-04091-7
  - value: 10.1007/b94120
