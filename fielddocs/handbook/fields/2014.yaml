pica3: '2014'
tag: 005L
versions:
- label: Gelöschte ISSN
  label_en: Cancelled ISSN
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '022'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Gelöschte ISSN mit Bindestrich
    repeatable: false
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISSN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen und Preis (bis 01.03.2007)
    repeatable: false
    legacy: true
