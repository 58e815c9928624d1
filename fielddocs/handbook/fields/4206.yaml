pica3: '4206'
tag: 046U
versions:
- label: Altersfreigabe und Jugendschutz (FSK, USK)
  label_en: Age rating and protection of minors (FSK, USK)
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Altersangabe der FSK
    repeatable: false
  - code: b
    label: Andere Altersangabe
    repeatable: true
  - code: c
    label: Weitere Angaben zum Jugendschutz
    repeatable: false
