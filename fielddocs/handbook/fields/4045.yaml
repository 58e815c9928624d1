pica3: '4045'
tag: 033C
versions:
- label: Herstellungsangabe
  label_en: Manufacture statement
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '260'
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
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: p
    pica3_mark: -ohne-
    label: Herstellungsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Herstellername
    repeatable: false
    runs_on: true
  - code: h
    pica3_mark: $h
    label: Datierung
    repeatable: false
    after_link: true
  - code: z
    pica3_mark: $z
    label: Zeitliche Gültigkeit (Code)
    repeatable: false
    after_link: true
    code_table: 4030-zeitliche-gueltigkeit
  - code: '5'
    pica3_mark: _***
    label: Identifikationsnummer des Lieferanten
    repeatable: false
    after_link: true
  - code: m
    pica3_mark: _%
    label: Relevanz für die Mahnpräsentation
    repeatable: false
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4045.pdf
  examples:
  - value: 'Basel : Barfüßer-Dr.'
