pica3: '4501'
tag: 070B
members: 4511=071B 4521=072B 4531=073B 4541=074B 4551=075B 4561=076B 4571=077B 4581=078B 4591=079B 4601=070N 4611=071N 4621=072N 4631=073N 4641=074N 4651=075N 4661=076N 4671=077N 4681=078N 4691=079N
versions:
- label: 'Feldgruppe: Primärverfasser'
  label_en: 'Field group: primary author'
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
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X1 (PICA+ 07XB), für die Gruppen 11 bis 20 unter 46X1 (07XN). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3000. Vorgesehen sind bis zu drei Verfasser je Gruppe.
  examples:
  - value: '!118514768!'
  - value: '!118559230!'
