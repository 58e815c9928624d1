pica3: '0602'
tag: 017C
versions:
- label: Kennzeichnung zur Erstellung digitaler Daten
  label_en: Code for the creation of digital data
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
  sections:
  - kind: verwendung
    text: Nicht jede Netzpublikation erhält dieses Feld.
  examples:
  - value: d003
  - value: d007
