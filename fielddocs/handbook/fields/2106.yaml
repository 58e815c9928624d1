pica3: '2106'
tag: 006W
versions:
- label: Anzeigenummer der Nationalbibliografie der DDR (Altdaten)
  label_en: Entry number in the GDR national bibliography (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '015'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Anzeigenummer
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld steht nur in Datensätzen, die aus älteren Beständen konvertiert wurden. Es wurde maschinell gefüllt.
  examples:
  - value: 2486b
  - value: 2484b
