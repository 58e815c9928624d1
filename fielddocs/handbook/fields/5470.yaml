pica3: '5470'
tag: 045K
versions:
- label: Maschinell vergebene DDC-Notation
  label_en: Automatically assigned DDC number
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: e
    pica3_mark: '[...]'
    label: Kennzeichnung
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: DDC-Notation
    repeatable: false
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  examples:
  - value: '[DDC23k]617.5$Em$Haep-kn$K0,92107$D2018-06-27'
  - value: '[DDC23k]614.1$Em$Haep-kn$K0,99723$D2018-06-28'
