pica3: '4251'
tag: 048H/01
versions:
- label: Systemvoraussetzungen elektronischer Ressourcen
  label_en: System requirements of electronic resources
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '538'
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
    label: Ungegliederter Text
    repeatable: false
  - code: c
    pica3_mark: =1_
    label: Prozessor und Speicher
    repeatable: false
  - code: d
    pica3_mark: =2_
    label: Betriebssystem und weitere Software
    repeatable: false
  - code: e
    pica3_mark: =3_
    label: Peripheriegeräte und weitere Hardware
    repeatable: false
