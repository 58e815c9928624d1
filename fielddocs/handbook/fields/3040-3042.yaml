pica3: 3040-3042
tag: 028F/00-02
versions:
- label: Gefeierte Personen
  label_en: Persons honoured
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '700'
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
    code_table: 3000-maschinell-verknuepft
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
    after_link: true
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
    code_table: 3000-beziehungskennzeichnung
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
    text: Die drei Felder nennen die erste bis dritte gefeierte Person.
  - kind: altdaten
    text: Nach einem Vermerk in pica4J entfallen diese Felder; in älteren Datensätzen können sie stehen.
