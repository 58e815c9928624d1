pica3: '4227'
tag: 046R
versions:
- label: Herkunftsangaben (Buch- und Schriftmuseum)
  label_en: Provenance (Museum of Books and Writing)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Angaben zur Herkunft
    repeatable: false
