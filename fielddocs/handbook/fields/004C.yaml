tag: 004C
versions:
- label: UPC (Universal Product Code)
  label_en: UPC (Universal Product Code)
  wording: short
  source: MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    label: UPC
  sections:
  - kind: beschreibung
    text: Nur die MARC-Konkordanz nennt dieses Feld, und zwar ohne PICA3-Nummer.
