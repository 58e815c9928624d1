tag: 001@
versions:
- label: Suppliercode und Userbits
  label_en: Supplier code and user bits
  wording: short
  source: ZDB-Format; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    label: Userbits (ILNs)
    repeatable: false
  - code: a
    label: Suppliercode
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Externformat zeigt dieses Feld nicht an.
