pica3: 5590-5599
tag: 044P/00-09
versions:
- label: Gestaltungsmerkmale auf bibliografischer Ebene
  label_en: Design features at the bibliographic level
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Bezeichnung des Merkmals
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: e
    pica3_mark: (...)
    label: Entität des freien Schlagworts
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Freies Schlagwort
    repeatable: false
  - code: p
    pica3_mark: _*
    label: Bemerkung
    repeatable: false
    after_link: true
  sections:
  - kind: beschreibung
    text: Die Nummern 5590 bis 5599 stehen für das erste bis zehnte Merkmal. Ein Merkmal wird mit der GND verknüpft oder als freies Schlagwort angegeben.
  examples:
  - value: '!040352064!'
  - value: Werkmanuskript
- date: '2013-05-29'
  label: Gestaltungsmerkmale
  label_en: Design features
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Bezeichnung des Merkmals
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: e
    pica3_mark: (...)
    label: Entität des freien Schlagworts
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Freies Schlagwort
    repeatable: false
  - code: p
    pica3_mark: '...*'
    label: Bemerkung
    repeatable: false
    after_link: true
