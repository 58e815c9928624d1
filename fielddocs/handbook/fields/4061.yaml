pica3: '4061'
tag: 034M
versions:
- label: Illustrationen und sonstige Angaben zu Datenträger und Inhalt
  label_en: Illustrations and other details of carrier and content
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '300'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Illustrationsangabe, physische und technische Angaben
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4061.pdf
  examples:
  - value: Ill., graph. Darst., Kt.
  - value: Ill., graph. Darst.
