pica3: '2009'
tag: 004D
versions:
- label: Formal falsche ISBN
  label_en: Formally incorrect ISBN
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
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
    text: Das Feld hält eine formal falsche ISBN fest; Feldbuch prüft sie deshalb nicht. Die formal richtige gehört in Feld 2000, das dieselben Steuerzeichen hat.
  examples:
  - value: '978-3-426-64340-5*kart. : EUR 7.95'
  - value: 978-938088-15-9*
  - value: '0-713-68466-6*(Methuen Drama) kart. : £ 8.99'
