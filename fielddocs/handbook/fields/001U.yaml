tag: 001U
versions:
- label: Unicode-Kennzeichen
  label_en: Unicode indicator
  wording: short
  source: ZDB-Format; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    label: Unicode-Kennzeichen
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Externformat zeigt dieses Feld nicht an.
