pica3: '2061'
tag: 006H
versions:
- label: Nummer des Deutschen Buch- und Schriftmuseums (Altdaten)
  label_en: German Museum of Books and Writing number (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: DBSM-Nummer
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld steht nur in Datensätzen, die aus älteren Beständen konvertiert wurden.
  examples:
  - value: uw14628
  - value: uw10678
