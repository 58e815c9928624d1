pica3: '4214'
tag: 037B
versions:
- label: Musikalische Form, Besetzung und Sprache
  label_en: Musical form, medium of performance and language
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '500'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
    legacy: true
  sections:
  - kind: altdaten
    text: Seit dem Umstieg auf RDA wird das Feld nicht mehr belegt.
