pica3: '6710'
tag: 245Y
versions:
- label: Aufstellung in einer Sammlung oder Zugehörigkeit zu ihr
  label_en: Placement in or membership of a collection
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Tq-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: l
    pica3_mark: $l
    label: Positionierung
    repeatable: false
    after_link: true
  - code: v
    pica3_mark: $v
    label: Bemerkung
    repeatable: false
    after_link: true
