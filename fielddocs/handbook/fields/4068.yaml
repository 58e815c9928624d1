pica3: '4068'
tag: 033Q
versions:
- label: Umfang der Sekundärausgabe
  label_en: Extent of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '533'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Umfang
    repeatable: false
  sections:
  - kind: altdaten
    text: Bei Zeitschriften und Schriftenreihen wurde das Feld nur bis zum 1. März 2007 belegt.
  examples:
  - value: Online-Ressource
  - value: '5 Mikrofiches : 24x'
