pica3: '8410'
tag: 204E
versions:
- label: Serien- oder Lizenznummer einer elektronischen Monografie
  label_en: Serial or licence number of an electronic monograph
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Serien- oder Lizenznummer für die Installation
    repeatable: false
  - code: p
    pica3_mark: '!!...!!'
    label: Bemerkung zur Nummer
    repeatable: false
