pica3: 5310-5319
tag: 045V/00-09
versions:
- label: Verknüpfung zur SMM-Klassifikation
  label_en: Link to the SMM classification
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Klassifikationssatzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Freitext
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5310-5319.pdf
  examples:
  - value: '!090000595!'
  - value: 5311 !090003853!
