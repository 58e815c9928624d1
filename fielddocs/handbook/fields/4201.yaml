pica3: '4201'
tag: 037A
versions:
- label: Allgemeine Anmerkung
  label_en: General note
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '500'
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
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4201.pdf
  examples:
  - value: Lizenz d. Suhrkamp Verl., Frankfurt a.M.
  - value: Lizenzausg. d. Hanser-Verl., München, Wien
