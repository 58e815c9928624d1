pica3: '3195'
tag: 029V
versions:
- label: Verleger in normierter Form
  label_en: Publisher in authorised form
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  sections:
  - kind: altdaten
    text: Nach einem Vermerk in pica4J entfällt das Feld; in älteren Datensätzen kann es stehen.
  examples:
  - value: '!000837563!'
