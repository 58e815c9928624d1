pica3: '4502'
tag: 070C
members: 4512=071C 4522=072C 4532=073C 4542=074C 4552=075C 4562=076C 4572=077C 4582=078C 4592=079C 4602=070O 4612=071O 4622=072O 4632=073O 4642=074O 4652=075O 4662=076O 4672=077O 4682=078O 4692=079O
versions:
- label: 'Feldgruppe: Sonstige beteiligte Person'
  label_en: 'Field group: other person involved'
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
    label: Kennzeichen der maschinellen Verknüpfung
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '6'
    pica3_mark: '{...}'
    label: Temporäre GND-IDN bei maschineller Übernahme
    repeatable: false
  - code: '5'
    pica3_mark: '@'
    label: Persönlicher Name
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Familienname
    repeatable: false
  - code: d
    pica3_mark: ',_'
    label: Vorname
    repeatable: false
    stored_before: a
  - code: c
    pica3_mark: _/
    label: Nachgestelltes Präfix
    repeatable: false
    stored_before: a
  - code: l
    pica3_mark: _<...>
    label: Ordnungshilfe
    repeatable: false
  - code: B
    pica3_mark: $B
    label: Beziehungskennzeichnung (Text)
    repeatable: true
    after_link: true
  - code: '4'
    pica3_mark: $4
    label: Beziehungskennzeichnung (Code)
    repeatable: true
    after_link: true
  - code: y
    pica3_mark: $y
    label: Standardidentifikator
    repeatable: true
    after_link: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    after_link: true
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    after_link: true
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
    after_link: true
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
    after_link: true
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X2 (PICA+ 07XC), für die Gruppen 11 bis 20 unter 46X2 (07XO). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3010. Vorgesehen sind bis zu drei Personen je Gruppe.
  examples:
  - value: '!11872889X!$BText'
  - value: '!118559230!'
- date: '2013-05-29'
  label: 'Feldgruppe: Sonstige beteiligte Person'
  label_en: 'Field group: other person involved'
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Kennzeichen der maschinellen Verknüpfung
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '5'
    pica3_mark: '@'
    label: Persönlicher Name
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Familienname
    repeatable: false
  - code: d
    pica3_mark: ',_'
    label: Vorname
    repeatable: false
    stored_before: a
  - code: c
    pica3_mark: _/
    label: Nachgestelltes Präfix
    repeatable: false
    stored_before: a
  - code: l
    pica3_mark: _<...>
    label: Ordnungshilfe
    repeatable: false
  - code: B
    pica3_mark: _[...]
    label: Funktionsbezeichnung
    repeatable: false
    after_link: true
