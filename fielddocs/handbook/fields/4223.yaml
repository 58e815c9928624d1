pica3: '4223'
tag: 046S
versions:
- label: Anmerkung zu Interpreten, Erzählern und Präsentatoren
  label_en: Note on performers, narrators and presenters
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
