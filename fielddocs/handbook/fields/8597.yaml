pica3: '8597'
tag: 206Y
versions:
- label: Regionale Identifikationsnummer des Exemplars
  label_en: Regional identification number of the copy
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Regionale Identifikationsnummer
    repeatable: false
  examples:
  - value: h1173295097
  - value: h1542311985
