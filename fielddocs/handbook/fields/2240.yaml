pica3: '2240'
tag: 007G
versions:
- label: Identifikationsnummer der erstkatalogisierenden Institution
  label_en: Record number of the original cataloguing institution
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '035'
  lenient: true
  subfields:
  - code: a
    pica3_mark: '...:'
    label: Kürzel des Verbunds
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2240.pdf
  sections:
  - kind: beschreibung
    text: Das Feld wird maschinell gefüllt. Das Kürzel des Verbunds hat drei Stellen.
  examples:
  - value: DNB:1029624356
  - value: DNB:107476837X
