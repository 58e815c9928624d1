pica3: '5080'
tag: 045U
versions:
- label: DDC-Sachgruppen der ZDB
  label_en: DDC subject categories of the ZDB
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: false
  marc21: 082
  lenient: true
  subfields:
  - code: e
    pica3_mark: -ohne-
    label: DDC-Sachgruppe
    repeatable: true
    separator: ;
    code_table: 5080-ddc-sachgruppen
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5080.pdf
  sections:
  - kind: beschreibung
    text: In den Quellen der DNB heißt das Feld „Systematik der katalogisierenden Institution“.
  examples:
  - value: 070;360
  - value: 330;360
