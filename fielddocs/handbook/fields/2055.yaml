pica3: '2055'
tag: 004O
versions:
- label: ISBN-A (Actionable ISBN)
  label_en: ISBN-A (actionable ISBN)
  wording: short
  source: pica4J
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: ISBN-A
    repeatable: false
