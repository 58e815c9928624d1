pica3: '2011'
tag: 005J
versions:
- label: ISSN des ersten Gesamttitels der Sekundärausgabe
  label_en: ISSN of the first series of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISSN mit Bindestrich
    repeatable: false
    scheme: issn
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISSN (bis 01.03.2007)
    repeatable: false
    legacy: true
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen und Preis (bis 01.03.2007)
    repeatable: false
    legacy: true
  - code: l
    pica3_mark: $l
    label: ISSN-L
    repeatable: false
    scheme: issn
  - code: m
    pica3_mark: $m
    label: Gelöschte ISSN-L
    repeatable: true
  sections:
  - kind: altdaten
    text: Das Feld wird nicht mehr vergeben.
