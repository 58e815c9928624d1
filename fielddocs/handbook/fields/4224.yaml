pica3: '4224'
tag: 046O
versions:
- label: Teilungsvermerk bei fortlaufenden Ressourcen
  label_en: Note on the division of a continuing resource
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '515'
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
    label: Text des Vermerks
    repeatable: false
