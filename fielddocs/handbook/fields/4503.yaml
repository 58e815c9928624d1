pica3: '4503'
tag: 070D
members: 4513=071D 4523=072D 4533=073D 4543=074D 4553=075D 4563=076D 4573=077D 4583=078D 4593=079D 4603=070P 4613=071P 4623=072P 4633=073P 4643=074P 4653=075P 4663=076P 4673=077P 4683=078P 4693=079P
versions:
- label: 'Feldgruppe: Primärkörperschaft'
  label_en: 'Field group: primary corporate body'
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
  - code: a
    pica3_mark: -ohne-
    label: Name der Körperschaft
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zur Hauptkörperschaft
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  - code: x
    pica3_mark: _<...>
    label: Ordnungshilfe zur Abteilung
    repeatable: true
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
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X3 (PICA+ 07XD), für die Gruppen 11 bis 20 unter 46X3 (07XP). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3100. Vorgesehen sind bis zu drei Körperschaften je Gruppe.
