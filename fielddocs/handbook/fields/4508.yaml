pica3: '4508'
tag: 070J
members: 4518=071J 4528=072J 4538=073J 4548=074J 4558=075J 4568=076J 4578=077J 4588=078J 4598=079J 4608=070U 4618=071U 4628=072U 4638=073U 4648=074U 4658=075U 4668=076U 4678=077U 4688=078U 4698=079U
versions:
- label: 'Feldgruppe: Ansetzungssachtitel'
  label_en: 'Field group: filing title'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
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
  - code: a
    pica3_mark: -ohne-
    label: Ansetzungssachtitel
    repeatable: false
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X8 (PICA+ 07XJ), für die Gruppen 11 bis 20 unter 46X8 (07XU). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3220.
