pica3: '0603'
tag: 017D
versions:
- label: Code für die Materialart
  label_en: Material type code
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
  examples:
  - value: mu
  - value: sk
