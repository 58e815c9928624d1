pica3: '2029'
tag: 004I
versions:
- label: Formal falsche ISMN
  label_en: Formally incorrect ISMN
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Formal falsche ISMN
    repeatable: false
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISMN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld hält eine formal falsche ISMN fest; Feldbuch prüft sie deshalb nicht. Die formal richtige gehört in Feld 2020, das dieselben Steuerzeichen hat.
