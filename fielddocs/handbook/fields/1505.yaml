pica3: '1505'
tag: 010E
versions:
- label: Katalogisierungsquelle
  label_en: Cataloguing source
  wording: short
  source: pica4J; ZDB-Format; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: b
    pica3_mark: -ohne-
    label: Katalogisierungssprache
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Beschreibungsfestlegungen
    repeatable: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1505.pdf
  examples:
  - value: $erda
