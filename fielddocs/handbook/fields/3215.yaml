pica3: '3215'
tag: 032X
versions:
- label: Besetzung
  label_en: Medium of performance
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
    label: Besetzung
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Solist
    repeatable: true
  - code: d
    pica3_mark: $d
    label: Nebeninstrument
    repeatable: true
  - code: n
    pica3_mark: $n
    label: Besetzungsstärke
    repeatable: true
  - code: p
    pica3_mark: $p
    label: Alternative Besetzung
    repeatable: true
  - code: s
    pica3_mark: $s
    label: Gesamtbesetzungsstärke
    repeatable: true
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
  - code: v
    pica3_mark: $v
    label: Bemerkung
    repeatable: true
