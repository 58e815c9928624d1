pica3: '5585'
tag: 044G
versions:
- label: Literarische Gattung
  label_en: Literary genre
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '655'
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Gattungsbegriffs
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: p
    pica3_mark: _*
    label: Bemerkung
    repeatable: false
    after_link: true
  examples:
  - value: '!1010008188!'
  - value: '!1010836293!'
