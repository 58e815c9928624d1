pica3: '5450'
tag: 045Z
versions:
- label: Notation einer Klassifikation aus Fremddaten
  label_en: Classification number from external data
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 084
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Name der Klassifikation, auch mit Jahr oder Ausgabe
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Notation
    repeatable: true
    separator: _$_
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5450.pdf
  examples:
  - value: '[nwbib]99 ; Herdecke $ 102000 $ 240000'
  - value: '[msc1991]94C05 $ 94C15 $ 13P10 $ 05A99'
