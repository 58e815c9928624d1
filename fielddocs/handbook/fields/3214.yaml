pica3: '3214'
tag: 032V
versions:
- label: Sonstige unterscheidende Eigenschaft des Werks
  label_en: Other distinguishing characteristic of the work
  wording: short
  source: pica4J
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
  - code: a
    pica3_mark: -ohne-
    label: Unterscheidende Eigenschaft
    repeatable: false
  - code: u
    pica3_mark: $u
    label: URI
    repeatable: true
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
  - code: v
    pica3_mark: $v
    label: Bemerkung
    repeatable: true
