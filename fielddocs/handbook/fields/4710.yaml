pica3: '4710'
tag: 047S
versions:
- label: Gesamtzahl der Exemplare
  label_en: Total number of copies
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Anzahl (vierstellig, mit führenden Nullen)
    repeatable: false
  examples:
  - value: '0001'
  - value: '0002'
