pica3: '8100'
tag: 209C
versions:
- label: Zugangsnummer (Akzessionsnummer)
  label_en: Accession number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Zugangsnummer
    repeatable: false
  examples:
  - value: L-2006-142654477
  - value: F-2006-189849029
