pica3: 6800-6809
tag: 244Z
counter: 00-09
versions:
- label: Gestaltungsmerkmale des Exemplars
  label_en: Design features of the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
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
  - code: x
    label: Interne Feldzählung
    repeatable: false
    after_link: true
  sections:
  - kind: beschreibung
    text: Die zehn Felder nehmen das erste bis zehnte Merkmal auf. Auf die Bezeichnung des Merkmals folgt entweder eine Verknüpfung zur GND oder ein freies Schlagwort mit seiner Entität.
