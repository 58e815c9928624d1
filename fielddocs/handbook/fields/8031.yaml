pica3: '8031'
tag: 209B
counter: '31'
versions:
- label: Einleitender Text zur zusammenfassenden Bestandsangabe
  label_en: Introduction to the summary holdings statement
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Einleitender Text
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
