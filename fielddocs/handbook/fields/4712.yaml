pica3: '4712'
tag: 047T
versions:
- label: Datum der Rechteklärung
  label_en: Date of rights clearance
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: D
    pica3_mark: $D
    label: Datum der Rechteklärung
    repeatable: false
  - code: n
    pica3_mark: $n
    label: Namenszeichen
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Freitext
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4712.pdf
  examples:
  - value: $D2020-07-21
