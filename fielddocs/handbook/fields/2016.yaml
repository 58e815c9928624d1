pica3: '2016'
tag: 004H
versions:
- label: Formal falsche ISBN der Sekundärausgabe
  label_en: Formally incorrect ISBN of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '020'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Formal falsche ISBN
    repeatable: false
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISBN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld hält eine formal falsche ISBN der Sekundärausgabe fest; Feldbuch prüft sie deshalb nicht. Die formal richtige gehört in Feld 2015, das dieselben Steuerzeichen hat.
