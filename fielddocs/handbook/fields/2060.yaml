pica3: '2060'
tag: 006G
versions:
- label: Nummer des Deutschen Musikarchivs (Altdaten)
  label_en: German Music Archive number (legacy data)
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '016'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: DMA-Nummer
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld steht nur in Datensätzen, die aus älteren Beständen konvertiert wurden.
  examples:
  - value: '508421000'
  - value: '508130300'
