pica3: '0551'
tag: 002N
versions:
- label: Erschließungslevel
  label_en: Cataloguing level
  wording: short
  source: pica4J; ZDB-Format; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Erschließungslevel
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Art der Vergabe (intellektuell oder maschinell)
    repeatable: false
    code_table: 0551-vergabe
  - code: D
    pica3_mark: $D
    label: Datum der Levelvergabe (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0551.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
  examples:
  - value: 2$bi
  - value: X$bi
