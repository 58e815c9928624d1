pica3: '2246'
tag: 007L
versions:
- label: Identifikationsnummer im Leipziger Verarbeitungssystem (Altdaten)
  label_en: Record number in the Leipzig processing system (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer der DNB Leipzig
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld steht nur in Datensätzen, die aus älteren Beständen konvertiert wurden. Es wurde maschinell gefüllt.
  examples:
  - value: a74,06,17,007,0001
  - value: a74,10,22,048,0001
