pica3: '4208'
tag: 020F
versions:
- label: Voraussichtlicher Erscheinungstermin
  label_en: Projected publication date
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '263'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Termin (JJ.MM.TT oder JJ.MM.00)
    repeatable: false
  examples:
  - value: 15.12.31
