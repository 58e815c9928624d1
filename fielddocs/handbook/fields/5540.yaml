pica3: '5540'
tag: 044H
versions:
- label: Maschinell vergebenes Schlagwort
  label_en: Automatically assigned subject heading
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Art oder Quelle des Schlagworts
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Schlagwort als Text
    repeatable: false
  - code: L
    pica3_mark: $L
    label: LCSH-Identifikator
    repeatable: false
    after_link: true
  - code: u
    pica3_mark: $u
    label: URI
    repeatable: true
    after_link: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    after_link: true
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    after_link: true
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
    after_link: true
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
    after_link: true
  - code: R
    pica3_mark: $R
    label: Relevanzbewertung
    repeatable: false
    after_link: true
  - code: T
    pica3_mark: $T
    label: Datum der Relevanzbewertung
    repeatable: false
    after_link: true
  examples:
  - value: '[GND]!040176045!$Em$Haepgnd$K0,11882$D2021-01-11'
  - value: '[GND]!040371247!$Em$Haepgnd$K0,11111$D2021-01-11'
