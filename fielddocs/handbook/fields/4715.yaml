pica3: '4715'
tag: 047I
versions:
- label: Adresse einer Datei mit Angaben zum Inhalt
  label_en: Address of a file describing the content
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '856'
  lenient: true
  subfields:
  - code: u
    pica3_mark: =u_
    label: URL
    repeatable: false
  - code: a
    pica3_mark: =a_
    label: Sprache
    repeatable: false
  - code: b
    pica3_mark: =b_
    label: Dateiformat
    repeatable: false
  - code: c
    pica3_mark: =c_
    label: Textart (ONIX-Code)
    repeatable: false
    code_table: 4715-textart
  - code: d
    pica3_mark: =d_
    label: Herkunft
    repeatable: false
  - code: e
    pica3_mark: =e_
    label: Angabe zur URL (Code)
    repeatable: false
    code_table: 4715-url-angabe
  - code: y
    pica3_mark: =y_
    label: Linktext
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4715.pdf
  examples:
  - value: =u http://verlagskv.ch/htm/htm_d/buch_detail.htm?buch_id=333=b HTML=c 03=d MVB=e 2
