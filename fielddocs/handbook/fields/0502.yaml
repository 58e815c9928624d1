pica3: '0502'
tag: 002D
versions:
- label: Medientyp (RDA)
  label_en: Media type (RDA)
  wording: short
  source: pica4J; ZDB-Format; Codelisten der ZDB; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Medientyp als Text
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Medientyp als Code
    repeatable: false
    code_table: 0502-medientyp
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs (rdamedia)
    repeatable: false
  - code: '3'
    pica3_mark: $3
    label: Umschreibung
    repeatable: false
  - code: X
    pica3_mark: $X
    label: Zuordnung
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0502.pdf
  examples:
  - value: ohne Hilfsmittel zu benutzen$bn
