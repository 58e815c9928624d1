pica3: '1805'
tag: 018A
versions:
- label: Publikationsstatus (bis Februar 2007)
  label_en: Publication status (until February 2007)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: false
    legacy: true
    code_table: 1805-publikationsstatus
  sections:
  - kind: altdaten
    text: Das Feld wurde bis zum 28. Februar 2007 vergeben.
