pica3: '4212'
tag: 046C
versions:
- label: Abweichender Titel
  label_en: Variant title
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
  - code: b
    pica3_mark: '...:_'
    label: Einleitender Text, ggf. mit zeitlicher Gültigkeit
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Abweichender Titel
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4212.pdf
  examples:
  - value: Das @Opern-Journal der Deutschen Oper Berlin
  - value: 'Titel auf dem Einband: Buckower Elegien und andere Gedichte'
