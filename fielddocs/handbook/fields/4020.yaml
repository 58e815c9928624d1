pica3: '4020'
tag: 032@
versions:
- label: Ausgabevermerk
  label_en: Edition statement
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '250'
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
  - code: g
    pica3_mark: '#...#'
    label: Ausgabebezeichnung in Sortierform
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Ausgabebezeichnung, auch Tausenderangabe
    repeatable: false
  - code: c
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe zur Ausgabe
    repeatable: false
    runs_on: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4020.pdf
  examples:
  - value: '#11#1. Aufl.'
  - value: '[Partitur, Stimmen]'
