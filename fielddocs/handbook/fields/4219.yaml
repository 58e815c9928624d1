pica3: '4219'
tag: 046J
versions:
- label: Anmerkung zum Impressum (Buch- und Schriftmuseum)
  label_en: Note on the imprint (Museum of Books and Writing)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
