pica3: '4200'
tag: 047C
versions:
- label: Zusätzliche Sucheinstiege
  label_en: Additional access points
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '246'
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
    label: Stichwörter in abweichender Schreibung
    repeatable: false
  - code: b
    pica3_mark: '**'
    label: Titel oder Begriffe für die Indexierung
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4200.pdf
  examples:
  - value: Konzerte Konzert-Direktion
