pica3: '4070'
tag: 031A
versions:
- label: Gegliederte Angaben zur Quelle
  label_en: Structured details of the host item
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '773'
  lenient: true
  subfields:
  - code: d
    pica3_mark: $d
    label: Band
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Heft
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Tag
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Monat
    repeatable: false
  - code: j
    pica3_mark: $j
    label: Berichtsjahr
    repeatable: false
  - code: h
    pica3_mark: $h
    label: Seitenangabe
    repeatable: false
  - code: i
    pica3_mark: $i
    label: Seitenzahl des Artikels
    repeatable: false
  - code: y
    pica3_mark: $y
    label: Abgewandelte Anzeigeform
    repeatable: false
  examples:
  - value: $d164$e84$j1997$h9-12
  - value: $j2006$h5-13
  - value: $d6$e2$b12$c01$j1940$h6
- date: '2013-05-29'
  label: Gegliederte Angaben zur Quelle
  label_en: Structured details of the host item
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: d
    pica3_mark: /v
    label: Band
    repeatable: false
  - code: e
    pica3_mark: /a
    label: Heft
    repeatable: false
  - code: b
    pica3_mark: /d
    label: Tag
    repeatable: false
  - code: c
    pica3_mark: /m
    label: Monat
    repeatable: false
  - code: j
    pica3_mark: /b
    label: Berichtsjahr
    repeatable: false
  - code: h
    pica3_mark: /p
    label: Seitenangabe
    repeatable: false
  - code: i
    pica3_mark: /t
    label: Seitenzahl des Artikels
    repeatable: false
  - code: y
    pica3_mark: /y
    label: Abgewandelte Anzeigeform
    repeatable: false
