pica3: '4215'
tag: 046F
versions:
- label: Anmerkung zur Verantwortlichkeitsangabe
  label_en: Note on the statement of responsibility
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '550'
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
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
    legacy: true
  sections:
  - kind: altdaten
    text: Seit dem Umstieg auf RDA wird das Feld nicht mehr belegt.
  examples:
  - value: 'Verfasser: Brecht'
