pica3: '4229'
tag: 046T
versions:
- label: Hinweis auf parallele Ausgaben
  label_en: Note on parallel editions
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '775'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text des Hinweises
    repeatable: false
