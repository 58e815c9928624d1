pica3: '4217'
tag: 046H
versions:
- label: Anmerkung zum Erscheinungsvermerk und zum Auftraggeber
  label_en: Note on the imprint and on who commissioned the production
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
