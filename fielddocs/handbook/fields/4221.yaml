pica3: '4221'
tag: 046L
versions:
- label: Anmerkung zu Schrift, Sprache und Vollständigkeit
  label_en: Note on script, language and completeness
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '546'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4221.pdf
  examples:
  - value: Text überw. stenograf., System Gabelsberger
