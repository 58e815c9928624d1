pica3: '4035'
tag: 033B
versions:
- label: Frühere Orte und Verlage fortlaufender Ressourcen
  label_en: Earlier places and publishers of continuing resources
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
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
    label: Früherer Erscheinungsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Früherer Verlag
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
  - value: 'Washington, DC : Heldref Publ.$hfrüher'
  - value: Freiburg, Br.$hanfangs
- date: '2013-05-29'
  label: Frühere Verlagsorte und Verleger von Zeitschriften und Schriftenreihen
  label_en: Earlier places and publishers of journals and series
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: p
    pica3_mark: -ohne-
    label: Verlagsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Verlag
    runs_on: true
  - code: '5'
    pica3_mark: _***
    label: VLB-Identifikationsnummer des Verlags
  - code: h
    pica3_mark: _[[...]]
    label: Datierung
    repeatable: false
