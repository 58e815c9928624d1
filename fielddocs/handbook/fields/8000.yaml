pica3: '8000'
tag: 209B
counter: '00'
versions:
- label: Erwerbungsart (bis Februar 2007)
  label_en: Method of acquisition (until February 2007)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Erwerbungsart
    repeatable: false
    legacy: true
  - code: x
    label: Interne Feldzählung
    repeatable: false
  sections:
  - kind: altdaten
    text: Seit dem 1. März 2007 wird das Feld nicht mehr vergeben.
