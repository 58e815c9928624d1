pica3: '4204'
tag: 037C
versions:
- label: Hochschulschriftenvermerk
  label_en: Dissertation note
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '502'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Vermerk als ungegliederter Text
    repeatable: false
  - code: d
    label: Charakter der Hochschulschrift
    repeatable: false
  - code: e
    label: Institution
    repeatable: false
  - code: f
    label: Jahr
    repeatable: false
  - code: g
    label: Sonstige Angaben
    repeatable: true
  examples:
  - value: Berlin, Charité, Univ.-Med., Diss., 2007
  - value: $dHabilitationsschrift$eTechnische Universität München$f2017
