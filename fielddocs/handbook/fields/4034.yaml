pica3: '4034'
tag: 033E
versions:
- label: Vertriebsangabe
  label_en: Distribution statement
  wording: short
  source: pica4J; ZDB-Format
  repeatable: true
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
    label: Vertriebsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Vertriebsname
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
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4034.pdf
