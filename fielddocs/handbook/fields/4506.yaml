pica3: '4506'
tag: 070G
members: 4516=071G 4526=072G 4536=073G 4546=074G 4556=075G 4566=076G 4576=077G 4586=078G 4596=079G 4606=070S 4616=071S 4626=072S 4636=073S 4646=074S 4656=075S 4666=076S 4676=077S 4686=078S 4696=079S
versions:
- label: 'Feldgruppe: Einheitssachtitel mit Haupteintragung'
  label_en: 'Field group: uniform title with main entry'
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
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X6 (PICA+ 07XG), für die Gruppen 11 bis 20 unter 46X6 (07XS). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3210.
  examples:
  - value: Auf der grünen Wiese$rAuf der grünen Wiese ...
- date: '2013-05-29'
  label: 'Feldgruppe: Einheitssachtitel mit Haupteintragung'
  label_en: 'Field group: uniform title with main entry'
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
    label: Einheitssachtitel oder Formalsachtitel
    repeatable: false
  - code: r
    pica3_mark: _<...>
    label: Sprachbezeichnung nach RAK, Datum oder Ordnungshilfe
    repeatable: false
