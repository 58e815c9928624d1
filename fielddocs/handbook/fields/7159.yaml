pica3: '7159'
tag: 209M
counter: 09
versions:
- label: Aufstellungsnotation des anderen Standorts
  label_en: Shelving notation at the other location
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: f
    pica3_mark: '!!...!!'
    label: Standort
    repeatable: false
  - code: g
    pica3_mark: _;_
    label: Aufstellungsnotation
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
