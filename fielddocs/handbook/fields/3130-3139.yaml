pica3: 3130-3139
tag: 029K/00-09
notes:
- title: Wiederholbarkeit
  text: Nach pica4J ist keines der Felder wiederholbar. Das Feldverzeichnis von 2013 setzt bei 029K das Zeichen für Wiederholbarkeit; Feldbuch beanstandet eine Wiederholung deshalb nicht.
versions:
- label: Körperschaften als Adressaten
  label_en: Corporate bodies as addressees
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
    text: Die Felder nennen den ersten bis zehnten körperschaftlichen Adressaten.
  - kind: altdaten
    text: Nach einem Vermerk in pica4J entfallen diese Felder; in älteren Datensätzen können sie stehen.
  examples:
  - value: '!007778449!'
  - value: '!987875167!'
