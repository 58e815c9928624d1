pica3: '2018'
tag: 005H
versions:
- label: Formal falsche ISSN der Sekundärausgabe
  label_en: Formally incorrect ISSN of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '533'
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
  sections:
  - kind: beschreibung
    text: Das Feld hält eine formal falsche ISSN der Sekundärausgabe fest; Feldbuch prüft sie deshalb nicht. Die formal richtige gehört in Feld 2017, das dieselben Steuerzeichen hat.
  - kind: altdaten
    text: Schon das Feldverzeichnis von 2013 führt das Feld als nicht mehr genutzt.
