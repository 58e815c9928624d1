pica3: '4022'
tag: 032C
versions:
- label: Ausgabebezeichnung der Sekundärausgabe
  label_en: Edition statement of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '533'
  lenient: true
  subfields:
  - code: g
    pica3_mark: '#...#'
    label: Ausgabebezeichnung in Sortierform
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Ausgabebezeichnung in Vorlageform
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
  - value: '#on#[Online-Ausg.]'
