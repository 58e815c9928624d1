pica3: '4190'
tag: 036G
versions:
- label: Ungezählte Schriftenreihe
  label_en: Unnumbered series
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '490'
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
  - code: c
    pica3_mark: '..._++_'
    label: Einleitender Text
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Titel der Schriftenreihe, ggf. mit Unterreihe
    repeatable: false
  - code: b
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zum Titel
    repeatable: false
    runs_on: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4190.pdf
  examples:
  - value: Lesebücher für unsere Zeit
