pica3: '2019'
tag: 005B
versions:
- label: Formal falsche ISSN
  label_en: Formally incorrect ISSN
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '022'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Formal falsche ISSN
    repeatable: false
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISSN (bis 01.03.2007)
    repeatable: false
    legacy: true
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen und Preis (bis 01.03.2007)
    repeatable: false
    legacy: true
  - code: l
    pica3_mark: $l
    label: ISSN-L
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Gelöschte ISSN-L
    repeatable: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2019.pdf
  sections:
  - kind: beschreibung
    text: Das Feld hält eine formal falsche ISSN fest; Feldbuch prüft sie deshalb nicht. Die formal richtige gehört in Feld 2010, das dieselben Steuerzeichen hat.
