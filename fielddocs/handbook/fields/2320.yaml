pica3: '2320'
tag: 004S
versions:
- label: Matrizenstammnummer auf dem Etikett (historische Tonträger)
  label_en: Matrix number on the label (historical recordings)
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: 028
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Matrizenstammnummer
    repeatable: false
