pica3: '4234'
tag: 046Y
versions:
- label: Pauschalverweisung (Altdaten)
  label_en: General reference (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Verweisung
    repeatable: false
  examples:
  - value: Sitzungsberichte
  - value: Programmbuch
