pica3: '4260'
tag: 048G
versions:
- label: Geplante Bestandsschutzmaßnahmen
  label_en: Planned preservation actions
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '583'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Art der Maßnahme (Code)
    repeatable: false
    code_table: 4260-massnahme
  - code: a
    pica3_mark: -ohne-
    label: Bibliothek oder Institution
    repeatable: false
  - code: f
    pica3_mark: $...$
    label: Datum der geplanten Maßnahme
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4260.pdf
