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
    pattern: ^10\.[0-9.]+/\S+$
    pattern_level: info
    pattern_message: Eine DOI beginnt mit „10.“ und enthält einen Schrägstrich, etwa 10.1007/b94120.
    pattern_message_en: A DOI starts with “10.” and holds a slash, such as 10.1007/b94120.
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2051.pdf
  examples:
  - value: 10.1007/978-3-642-04091-7
  - value: 10.1007/b94120
