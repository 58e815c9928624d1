pica3: '2230'
tag: 007D
versions:
- label: Verlags-, Produktions- und Bestellnummer
  label_en: Publisher, production and order number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 028
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Verlags-, Produktions- oder Bestellnummer
    repeatable: false
  examples:
  - value: 'Bestellnummer: 85628'
