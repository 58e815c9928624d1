pica3: '2000'
tag: 004A
versions:
- label: ISBN
  label_en: ISBN
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '020'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISBN mit Bindestrichen
    repeatable: false
    scheme: isbn
    wrong_values_in: '2009'
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISBN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2000.pdf
  sections:
  - kind: beschreibung
    text: Hier steht nur eine formal richtige ISBN, mit Bindestrichen und ohne das Wort „ISBN“ davor. Ein Stern schließt sie ab. Ist die Nummer formal falsch, gehört sie in Feld 2009. Für die ISBN einer Sekundärausgabe gibt es Feld 2015.
  examples:
  - value: '3-518-10049-1*kart. : DM 6.00'
  - value: 978-3-9800896-0-9*
