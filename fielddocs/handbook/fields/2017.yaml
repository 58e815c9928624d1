pica3: '2017'
tag: 005G
versions:
- label: ISSN der Sekundärausgabe
  label_en: ISSN of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '533'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISSN mit Bindestrich
    repeatable: false
    scheme: issn
    wrong_values_in: '2018'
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
  sections:
  - kind: beschreibung
    text: Hier steht nur eine formal richtige ISSN der Sekundärausgabe, mit Bindestrich und ohne das Wort „ISSN“ davor. Ein Stern schließt sie ab. Ist die Nummer formal falsch, gehört sie in Feld 2018.
  - kind: altdaten
    text: Schon das Feldverzeichnis von 2013 führt das Feld als nicht mehr genutzt.
