pica3: '2323'
tag: 004W
versions:
- label: Andere Nummer im Spiegel (historische Tonträger)
  label_en: Other number in the run-out area (historical recordings)
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Spiegelnummer
    repeatable: false
  examples:
  - value: 11180 B
