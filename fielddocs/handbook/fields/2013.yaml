pica3: '2013'
tag: 005P
versions:
- label: ISSN einer parallelen Ausgabe
  label_en: ISSN of a parallel edition
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 029
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Art der parallelen Ausgabe
    repeatable: false
    code_table: 2013-ausgabe
  - code: '0'
    pica3_mark: '...*'
    label: ISSN mit Bindestrich
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2013.pdf
  sections:
  - kind: beschreibung
    text: Auch die fehlerhafte ISSN einer parallelen Ausgabe steht in diesem Feld; sie erhält den Code `f`.
  examples:
  - value: '|p|0103-507X*'
