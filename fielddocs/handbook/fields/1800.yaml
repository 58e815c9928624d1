pica3: '1800'
tag: 018@
versions:
- label: Erscheinungsfrequenz
  label_en: Frequency of publication
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: false
  marc21: 008/18
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
    code_table: 1800-erscheinungsfrequenz
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1800.pdf
  examples:
  - value: s
  - value: a
