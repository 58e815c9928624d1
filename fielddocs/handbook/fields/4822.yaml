pica3: '4822'
tag: 220D
versions:
- label: Paketzugehörigkeit
  label_en: Package membership
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Paketzugehörigkeit
    repeatable: false
