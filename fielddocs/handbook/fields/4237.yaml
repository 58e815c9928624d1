pica3: '4237'
tag: 037G
versions:
- label: Anmerkung zur Sekundärausgabe
  label_en: Note on the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '530'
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
    label: Einleitende Wendung
    repeatable: false
  - code: b
    pica3_mark: _#_
    label: Angaben zur Sekundärausgabe
    repeatable: false
  examples:
  - value: 'Online-Ausg.:'
  - value: 'Mikrofilm-Ausg. # Berlin : SAPMO-BArch'
