pica3: '4232'
tag: 046W
versions:
- label: Redaktionelle Bemerkungen (Buch- und Schriftmuseum)
  label_en: Editorial remarks (Museum of Books and Writing)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Bemerkung
    repeatable: false
