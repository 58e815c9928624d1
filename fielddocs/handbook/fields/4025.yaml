pica3: '4025'
tag: 031@
versions:
- label: Zählung fortlaufender Ressourcen (Erscheinungsverlauf)
  label_en: Numbering of serials
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '362'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Zählung als Text
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4025.pdf
  examples:
  - value: 4025 2012 -
  - value: 2010-2016 ; damit Erscheinen eingestellt
