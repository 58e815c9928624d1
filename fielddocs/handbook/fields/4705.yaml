pica3: '4705'
tag: 047K
versions:
- label: Abstract
  label_en: Abstract
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '520'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text des Abstracts
    repeatable: false
  examples:
  - value: Rechnung über mehrere Kisten Drucklettern
  - value: Liste der preisgekrönten tschech. Grafiker
