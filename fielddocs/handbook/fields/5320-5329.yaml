pica3: 5320-5329
tag: 045P/00-09
versions:
- label: Verknüpfung zur DBSM-Klassifikation und zu weiteren Klassifikationen
  label_en: Link to the DBSM classification and further classifications
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Klassifikationssatzes
    repeatable: false
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5320-5329.pdf
  examples:
  - value: '!1032439262!'
  - value: '!1032439300!'
