pica3: '4820'
tag: 220A
versions:
- label: Provenienzvermerk in der ZDB
  label_en: Provenance note in the ZDB
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: $a
    label: Alte Signaturen
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Bibliografische Zitate zum Exemplar
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Exemplarhinweise
    repeatable: false
  - code: k
    pica3_mark: $k
    label: Kaufvermerke
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Marginalien
    repeatable: false
  - code: p
    pica3_mark: $p
    label: Provenienz
    repeatable: false
