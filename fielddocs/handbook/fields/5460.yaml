pica3: '5460'
tag: 045X
versions:
- label: 'Thema-Klassifikation: Hauptthema'
  label_en: 'Thema classification: main subject'
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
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
  - value: 'XAMF$o93$qPublisher$v1.2$xManga: Shojo'
  - value: WTH$o93$qPublisher$v1.0$xReiseführer
