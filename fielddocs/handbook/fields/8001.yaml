pica3: '8001'
tag: 209B
counter: '01'
versions:
- label: Materialcodes des Exemplars
  label_en: Material codes of the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: c
    pica3_mark: '%'
    label: Materialcode
    repeatable: false
    code_table: 8001-material
  - code: d
    pica3_mark: '{...}'
    label: Materialspezifische Codes
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Bedeutung in den Quellen nicht angegeben
  - code: a
    pica3_mark: $a
    label: Bedeutung in den Quellen nicht angegeben
  - code: x
    label: Interne Feldzählung
    repeatable: false
  sections:
  - kind: beschreibung
    text: Die Codes in `$d` folgen bei Mikroformen Feld 1105, bei elektronischen Ressourcen Feld 1101.
