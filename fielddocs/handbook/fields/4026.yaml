pica3: '4026'
tag: 035E
versions:
- label: Mathematische Angaben zu Karten
  label_en: Mathematical data of cartographic material
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '255'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Maßstab
    repeatable: false
  - code: c
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe
    repeatable: false
    runs_on: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4026.pdf
