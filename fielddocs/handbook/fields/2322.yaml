pica3: '2322'
tag: 004V
versions:
- label: Matrizenstammnummer im Spiegel (historische Tonträger)
  label_en: Matrix number in the run-out area (historical recordings)
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 028
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Matrizenstammnummer
    repeatable: false
  examples:
  - value: 2322 8228 GD
