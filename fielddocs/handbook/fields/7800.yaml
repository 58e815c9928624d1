pica3: '7800'
tag: 203@
versions:
- label: Exemplar-Identifikationsnummer (EID)
  label_en: Copy identification number (EID)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Exemplar-Identifikationsnummer
    repeatable: false
  examples:
  - value: '142654477'
  - value: '189849029'
