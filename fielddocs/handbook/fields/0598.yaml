pica3: 0598
tag: 009N
versions:
- label: Bearbeiterzuordnung bei Netzpublikationen
  label_en: Staff assignment for online publications
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '925'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Bearbeiter
    repeatable: true
  sections:
  - kind: beschreibung
    text: Der Wert `NP000` wird in MARC 21 als Code `pd` (Books on Demand) ausgeliefert.
  examples:
  - value: NP999
  - value: NP000
