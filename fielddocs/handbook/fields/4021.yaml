pica3: '4021'
tag: 032B
versions:
- label: Reprintvermerk
  label_en: Reprint statement
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '250'
  lenient: true
  subfields:
  - code: g
    pica3_mark: '#...#'
    label: Reprintvermerk in Sortierform
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Reprintvermerk in Vorlageform
    repeatable: false
  - code: c
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe
    repeatable: false
    runs_on: true
  sections:
  - kind: altdaten
    text: Bei Zeitschriften und Schriftenreihen wurde das Feld nur bis zum 1. März 2007 belegt.
  examples:
  - value: '#ndr#Reprinted'
  - value: Reprinted
