pica3: '5461'
tag: 045X/01
versions:
- label: 'Thema-Klassifikation: weitere Themen'
  label_en: 'Thema classification: further subjects'
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Thema-Code (Subject oder Qualifier)
    repeatable: false
  - code: o
    pica3_mark: $o
    label: ONIX-Code der Thema-Klasse
    repeatable: false
  - code: q
    pica3_mark: $q
    label: Quelle
    repeatable: false
  - code: v
    pica3_mark: $v
    label: Thema-Version
    repeatable: false
  - code: x
    pica3_mark: $x
    label: Text zum Thema-Code
    repeatable: false
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  examples:
  - value: 1DFG-DE-US$o94$qPublisher$v1.2$xSaarland
  - value: WZG$o93$qPublisher$v1.2$xGeschenkbücher
