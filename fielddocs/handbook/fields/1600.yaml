pica3: '1600'
tag: 038A
versions:
- label: Verknüpfung vom Werksatz zum Sammelwerksatz
  label_en: Link from a work record to its collection record
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '773'
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
