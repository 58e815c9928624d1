pica3: '2006'
tag: 005E
versions:
- label: Bindeart und Bezugsbedingungen zur ISSN
  label_en: Binding and terms of availability for the ISSN
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '365'
  lenient: true
  subfields:
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2006.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
  examples:
  - value: (kostenlos)
  - value: kart.
