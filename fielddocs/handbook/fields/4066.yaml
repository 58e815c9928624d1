pica3: '4066'
tag: 009B
versions:
- label: Besitznachweis des Masters der Sekundärausgabe
  label_en: Location of the master of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '535'
  lenient: true
  subfields:
  - code: b
    pica3_mark: -ohne-
    label: Ländercode
    repeatable: false
  - code: c
    pica3_mark: '#'
    label: Bibliothek
    repeatable: false
  - code: d
    pica3_mark: _/_
    label: Abteilung
    repeatable: false
    runs_on: true
  - code: a
    pica3_mark: _<...>
    label: Signatur
    repeatable: false
  - code: h
    pica3_mark: _:_
    label: Verfilmte Bände
    repeatable: false
    runs_on: true
  sections:
  - kind: altdaten
    text: Bei Zeitschriften und Schriftenreihen wurde das Feld nur bis zum 1. März 2007 belegt.
