pica3: '8596'
tag: 206X
versions:
- label: Identifikationsnummer der ZDB-Lokaldaten (Altdaten)
  label_en: ZDB local data identification number (legacy data)
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Lokaldaten-Identifikationsnummer (LID)
    repeatable: false
