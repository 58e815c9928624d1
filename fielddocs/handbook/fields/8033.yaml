pica3: '8033'
tag: 209B
counter: '33'
versions:
- label: Allgemeine Lückenangabe für Druckzwecke
  label_en: General statement of gaps for printing
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Lückenangabe
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
