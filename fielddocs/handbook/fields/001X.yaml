tag: 001X
versions:
- label: Internes Systemfeld (Owner main extension)
  label_en: Internal system field (owner main extension)
  wording: short
  source: pica4J; GND-Feldliste
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    label: Interner Wert
  sections:
  - kind: beschreibung
    text: Das Externformat zeigt dieses Feld nicht an.
