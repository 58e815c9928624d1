pica3: '4209'
tag: 046V
versions:
- label: Künstlerische und technische Angaben (Credits)
  label_en: Artistic and technical credits
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Künstlerische und technische Angaben
    repeatable: false
