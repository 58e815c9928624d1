pica3: '2010'
tag: 005A
versions:
- label: ISSN der Vorlage
  label_en: ISSN as found on the resource
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '022'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISSN mit Bindestrich
    repeatable: false
    scheme: issn
    wrong_values_in: '2019'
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
    scheme: issn
  - code: m
    pica3_mark: $m
    label: Gelöschte ISSN-L
    repeatable: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2010.pdf
  sections:
  - kind: beschreibung
    text: Hier steht nur eine formal richtige ISSN, mit Bindestrich und ohne das Wort „ISSN“ davor. Ein Stern schließt sie ab. Ist die Nummer formal falsch, gehört sie in Feld 2019. Die autorisierte ISSN steht in Feld 2005, die einer parallelen Ausgabe in Feld 2013.
  examples:
  - value: 1024-2589*
