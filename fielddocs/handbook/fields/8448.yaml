pica3: '8448'
tag: 233S
versions:
- label: Verlagsort und Verlag der Sekundärausgabe (Exemplar)
  label_en: Place and publisher of the secondary edition (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: p
    pica3_mark: -ohne-
    label: Verlagsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Verlagsname
    repeatable: false
