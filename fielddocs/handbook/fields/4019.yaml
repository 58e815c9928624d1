pica3: '4019'
tag: 021Z
versions:
- label: Objektbezeichnung auf Manifestationsebene
  label_en: Object designation at manifestation level
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Objektbezeichnung
    repeatable: false
  - code: B
    label: Typ der Objektbezeichnung
    repeatable: false
  examples:
  - value: Klischee <Drucktechnik>$Bobja
