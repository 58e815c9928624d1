pica3: '2054'
tag: 004J
versions:
- label: ISRC (International Standard Recording Code)
  label_en: ISRC (International Standard Recording Code)
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: ISRC
    repeatable: false
