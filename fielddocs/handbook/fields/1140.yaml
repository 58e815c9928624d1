pica3: '1140'
tag: 013H
versions:
- label: Veröffentlichungsart und Inhalt bei Zeitschriften und Schriftenreihen
  label_en: Publication type and content of serials
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: 090
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
    code_table: 1140-veroeffentlichungsart
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1140.pdf
  examples:
  - value: ko
  - value: st
