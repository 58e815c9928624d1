pica3: '2040'
tag: 004K
versions:
- label: EAN (Europäische Artikelnummer)
  label_en: EAN (European Article Number)
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: EAN
    repeatable: false
    scheme: ean
  - code: c
    pica3_mark: (...)
    label: Kommentar zur EAN
    repeatable: false
  - code: f
    pica3_mark: '%'
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2040.pdf
  examples:
  - value: '9783570126783'
  - value: '9783831726929'
