pica3: '4040'
tag: 033D
versions:
- label: Verlagsort und Verlag in Ansetzungsform
  label_en: Place and publisher in standardised form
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
  - code: p
    pica3_mark: -ohne-
    label: Verlagsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Verlagsname
    repeatable: false
    runs_on: true
  examples:
  - value: '!330054333!'
  - value: '!330010158!'
