pica3: '4507'
tag: 070H
members: 4517=071H 4527=072H 4537=073H 4547=074H 4557=075H 4567=076H 4577=077H 4587=078H 4597=079H 4607=070T 4617=071T 4627=072T 4637=073T 4647=074T 4657=075T 4667=076T 4677=077T 4687=078T 4697=079T
versions:
- label: 'Feldgruppe: Einheitssachtitel ohne Haupteintragung'
  label_en: 'Field group: uniform title without main entry'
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
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: false
    legacy: true
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Titel
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Datum des Werks
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Form, Ursprungsort oder andere unterscheidende Eigenschaft
    repeatable: true
  - code: m
    pica3_mark: $m
    label: Besetzung
    repeatable: true
  - code: n
    pica3_mark: $n
    label: Zählung eines Musikwerks oder einer Unterreihe
    repeatable: true
  - code: p
    pica3_mark: $p
    label: Titel der Unterreihe
    repeatable: true
  - code: r
    pica3_mark: $r
    label: 'Tonart (vor RDA: Sprachbezeichnung oder Ordnungshilfe)'
    repeatable: false
  - code: s
    pica3_mark: $s
    label: Version
    repeatable: false
  - code: k
    pica3_mark: $k
    label: 'Auswahl (vor RDA: Fassung, Alternative)'
    repeatable: false
    after_link: true
  - code: o
    pica3_mark: $o
    label: Arrangement oder Transkription
    repeatable: false
    after_link: true
  - code: h
    pica3_mark: $h
    label: Auswahl oder Arrangement (vor RDA)
    repeatable: false
    legacy: true
    after_link: true
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X7 (PICA+ 07XH), für die Gruppen 11 bis 20 unter 46X7 (07XT). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3211.
  examples:
  - value: Der @gute Mensch von Sezuan$rungar.
  - value: Die @Geschichte der Simone Machard
- date: '2013-05-29'
  label: 'Feldgruppe: Einheitssachtitel ohne Haupteintragung'
  label_en: 'Field group: uniform title without main entry'
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Einheitssachtitel
    repeatable: false
  - code: r
    pica3_mark: _<...>
    label: Sprachbezeichnung nach RAK oder unterscheidender Zusatz
    repeatable: false
