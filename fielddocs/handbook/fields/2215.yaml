pica3: '2215'
tag: 007E
versions:
- label: Hochschulschriftennummer
  label_en: Thesis number
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '502'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Hochschulschriftennummer
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld wird maschinell gefüllt. Nach dem Feldverzeichnis von 2013 enthält es die U-Nummer aus den konvertierten RHS-Daten.
