pica3: '8032'
tag: 209B
counter: '32'
versions:
- label: Zusammenfassende Bestandsangabe
  label_en: Summary holdings statement
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: g
    pica3_mark: '#...#'
    label: Sortierhilfe für die Exemplarsätze
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Bestandsangabe
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
  examples:
  - value: '#1#6.2008 -'
