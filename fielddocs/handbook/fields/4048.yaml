pica3: '4048'
tag: 033N
versions:
- label: Verlagsort und Verlag der Sekundärausgabe
  label_en: Place and publisher of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '533'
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
    label: Verlagsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Verlagsname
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
  - value: 'Leipzig ; Frankfurt, M. : Dt. Nationalbibliothek'
  - value: '[Stuttgart] : [Univ.-Bibliothek]'
