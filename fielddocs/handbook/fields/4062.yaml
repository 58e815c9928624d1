pica3: '4062'
tag: 034I
versions:
- label: Format und Maße
  label_en: Format and dimensions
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
    label: Format und Maße als Text
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Breite
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Durchmesser
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Teilgewicht
    repeatable: true
  - code: h
    pica3_mark: $h
    label: Höhe
    repeatable: false
  - code: k
    pica3_mark: $k
    label: Gesamtgewicht
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Tiefe
    repeatable: false
  - code: '4'
    pica3_mark: $4
    label: Art des Maßes (Code)
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4062.pdf
  examples:
  - value: 18 cm
  - value: 29,7 x 21 cm$b210$h297$4mesa
