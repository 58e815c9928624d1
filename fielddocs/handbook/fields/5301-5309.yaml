pica3: 5301-5309
tag: 045Q/01-09
versions:
- label: Verknüpfung zur Basisklassifikation
  label_en: Link to the Basisklassifikation
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Klassifikationssatzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5301-5309.pdf
  examples:
  - value: '!150014554!'
  - value: 5302 !150006756!
