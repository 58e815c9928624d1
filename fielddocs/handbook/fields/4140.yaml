pica3: '4140'
tag: 036B
versions:
- label: Erste von zwei Überordnungen (Verknüpfung)
  label_en: First of two parent resources (link)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '490'
  lenient: true
  subfields:
  - code: x
    pica3_mark: '#...#'
    label: Bandzählung in Sortierform
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Gesamttitel ohne Verknüpfung (aus Altdaten)
    repeatable: false
  - code: l
    pica3_mark: _;_
    label: Bandzählung in Vorlageform
    repeatable: false
    runs_on: true
    after_link: true
  sections:
  - kind: verwendung
    text: Gibt es zwei Gesamttitel, steht hier der unmittelbar übergeordnete und in 4160 der höchste. Ein einzelner Gesamttitel gehört in 4160.
