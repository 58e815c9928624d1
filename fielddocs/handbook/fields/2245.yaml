pica3: '2245'
tag: 007J
versions:
- label: Nummer der falschen Aufnahme (Altdaten)
  label_en: Number of the incorrect entry (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '015'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer
    repeatable: false
  - code: z
    pica3_mark: _(...)
    label: Abschließender Text
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld steht nur in Datensätzen, die aus älteren Beständen konvertiert wurden.
  examples:
  - value: 660-131-1
  - value: 73,A38,0252 (=Berichtigung zu:)
