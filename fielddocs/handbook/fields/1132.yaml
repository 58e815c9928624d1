pica3: '1132'
tag: 013E
versions:
- label: Formangaben und musikalische Ausgabeform
  label_en: Form and format of notated music
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1132.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
  examples:
  - value: a1-analog;a2-hand;f1-text;f2-blatt;e2-uv
  - value: '!1071332406!'
