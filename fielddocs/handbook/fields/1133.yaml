pica3: '1133'
tag: 013F
versions:
- label: Zielgruppe
  label_en: Intended audience
  wording: short
  source: pica4J; ZDB-Format; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Zielgruppe als Text
    repeatable: true
    separator: ;
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
    after_link: true
  examples:
  - value: '!040305503!'
  - value: '!040533697!'
