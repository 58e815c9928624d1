pica3: '3213'
tag: 032W
versions:
- label: Form des Werks
  label_en: Form of work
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
    label: Form des Werks
    repeatable: false
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
