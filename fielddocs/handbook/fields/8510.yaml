pica3: '8510'
tag: 245G
versions:
- label: Angaben zum Sondersammelgebiet
  label_en: Special subject collection data
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Nummer des Sondersammelgebiets
    repeatable: true
    separator: _;_
  - code: b
    pica3_mark: '#'
    label: Notation des Sondersammelgebiets
    repeatable: true
  - code: c
    pica3_mark: '%'
    label: ZDB-Prioritätszahl
    repeatable: true
  - code: d
    pica3_mark: '{...}'
    label: Finanzierungsart
    repeatable: false
  sections:
  - kind: beschreibung
    text: Nach dem Feldverzeichnis von 2013 hält die DNB in `$c` die Zugangsart des Exemplars fest; nach einem Bindestrich folgt die Zahl der Exemplare.
