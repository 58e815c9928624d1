pica3: '4046'
tag: 033F
versions:
- label: Entstehungsangabe
  label_en: Production statement
  wording: short
  source: pica4J; Katalogdaten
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
    label: Entstehungsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Name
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
  examples:
  - value: Harmondsworth
  - value: Karlsruhe
