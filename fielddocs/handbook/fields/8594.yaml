pica3: '8594'
tag: 206L
versions:
- label: Langzeitarchivierung des Exemplars
  label_en: Long-term preservation of the copy
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Kennzeichen für langzeitarchivierte Daten
    repeatable: false
