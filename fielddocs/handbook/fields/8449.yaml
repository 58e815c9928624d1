pica3: '8449'
tag: 233O
versions:
- label: Herstellungsort und Hersteller der Sekundärausgabe (Exemplar)
  label_en: Place and manufacturer of the secondary edition (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: p
    pica3_mark: -ohne-
    label: Herstellungsort
    repeatable: true
    separator: _;_
  - code: n
    pica3_mark: _:_
    label: Herstellername
    repeatable: false
