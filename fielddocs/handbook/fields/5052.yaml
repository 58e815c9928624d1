pica3: '5052'
tag: 045C
versions:
- label: Zweite und dritte maschinell vergebene Sachgruppe
  label_en: Second and third automatically assigned subject category
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: f
    pica3_mark: $f
    label: Zweite Sachgruppe
    repeatable: false
  - code: F
    pica3_mark: $F
    label: Konfidenzwert der zweiten Sachgruppe
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Dritte Sachgruppe
    repeatable: false
  - code: G
    pica3_mark: $G
    label: Konfidenzwert der dritten Sachgruppe
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum
    repeatable: false
  examples:
  - value: $f330$F0,84171$g350$G0,84067$D2020-07-22
  - value: $f630$F0,67656$g340$G0,64098$D2019-02-20
