pica3: '4207'
tag: 046E
versions:
- label: Angaben zum Inhalt elektronischer Ressourcen
  label_en: Note on the content of electronic resources
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '516'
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
  - code: p
    pica3_mark: '{...}'
    label: Publikationsart
    repeatable: true
  - code: a
    pica3_mark: -ohne-
    label: Beschreibung von Art, Inhalt und Angebot
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4207.pdf
