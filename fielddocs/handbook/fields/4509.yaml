pica3: '4509'
tag: 070K
members: 4519=071K 4529=072K 4539=073K 4549=074K 4559=075K 4569=076K 4579=077K 4589=078K 4599=079K 4609=070V 4619=071V 4629=072V 4639=073V 4649=074V 4659=075V 4669=076V 4679=077V 4689=078V 4699=079V
versions:
- label: 'Feldgruppe: Sachtitel'
  label_en: 'Field group: title'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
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
  - code: x
    pica3_mark: '#...#'
    label: Bandzählung in Sortierform
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer der Überordnung
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: true
  - code: a
    pica3_mark: -ohne-
    label: Hauptsachtitel
    repeatable: false
  - code: e
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung
    repeatable: true
  - code: n
    pica3_mark: _[[...]]
    label: Allgemeine Materialbenennung
    repeatable: false
  - code: d
    pica3_mark: _:_
    label: Zusatz zum Sachtitel
    repeatable: true
    runs_on: true
  - code: f
    pica3_mark: _=_
    label: Parallelsachtitel
    repeatable: true
  - code: h
    pica3_mark: _/_
    label: Verfasserangabe
    repeatable: false
    runs_on: true
  - code: q
    pica3_mark: _**_
    label: Verfasserangabe des Gesamttitels für Stücktitel
    repeatable: false
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X9 (PICA+ 07XK), für die Gruppen 11 bis 20 unter 46X9 (07XV). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 4000.
  examples:
  - value: The @beggar's opera
  - value: Lo @splendore velato / di Roberto Calasso
