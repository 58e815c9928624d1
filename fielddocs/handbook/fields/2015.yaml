pica3: '2015'
tag: 004G
versions:
- label: ISBN der Sekundärausgabe
  label_en: ISBN of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '020'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISBN mit Bindestrichen
    repeatable: false
    scheme: isbn
    wrong_values_in: '2016'
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISBN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  sections:
  - kind: beschreibung
    text: Hier steht nur eine formal richtige ISBN der Sekundärausgabe, mit Bindestrichen und ohne das Wort „ISBN“ davor. Ein Stern schließt sie ab. Ist die Nummer formal falsch, gehört sie in Feld 2016.
