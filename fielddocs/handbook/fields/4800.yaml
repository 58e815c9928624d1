pica3: '4800'
tag: 247C
versions:
- label: Bibliothekskennzeichen
  label_en: Library identifier
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  marc21: '924'
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Satzes in der Bibliotheksdatei
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  examples:
  - value: '!009030115!'
  - value: '!009013849!'
