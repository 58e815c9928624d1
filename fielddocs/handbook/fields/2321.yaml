pica3: '2321'
tag: 004T
versions:
- label: Andere Nummer auf dem Etikett (historische Tonträger)
  label_en: Other number on the label (historical recordings)
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Etikettennummer
    repeatable: false
