pica3: '4701'
tag: 047B
notes:
- title: Andere Bedeutung in der ZDB
  text: Im ZDB-Format hat 4701 nur das Unterfeld `$a`. Es enthält dort Bemerkungen zur Titelaufnahme, kein Bearbeiterzeichen.
versions:
- label: Bearbeiterzeichen und Bemerkungen zur Erwerbung
  label_en: Cataloguer's initials and acquisition notes
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '591'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Herkunftskennung
    repeatable: false
    code_table: 4700-herkunft
  - code: a
    pica3_mark: -ohne-
    label: Bearbeiterzeichen
    repeatable: false
  - code: d
    pica3_mark: '#'
    label: Vermerk Sammelgebiet (SG) oder Nichtsammelgebiet (NSG)
    repeatable: false
  - code: e
    pica3_mark: ++
    label: Begründung des Sammelgebietsvermerks
    repeatable: false
  - code: c
    pica3_mark: '*'
    label: Bemerkungen zur Erwerbung
    repeatable: false
    runs_on: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4701.pdf
  sections:
  - kind: altdaten
    text: Bei Zeitschriften wurden `$d` und `$e` nur bis zum 1. März 2007 belegt.
