pica3: '7150'
tag: 209M
counter: '00'
versions:
- label: Signatur des anderen Standorts
  label_en: Shelfmark at the other location
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Signatur
    repeatable: false
  - code: c
    pica3_mark: _((...))
    label: Erläuterung zur Signatur
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
