pica3: '2275'
tag: 007P
versions:
- label: Fingerprint
  label_en: Fingerprint
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Fingerprint
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Deutsche Buch- und Schriftmuseum (DBSM) verwendet dieses Feld.
