pica3: '4130'
tag: 036A
versions:
- label: Erste von zwei Überordnungen (Vorlageform)
  label_en: First of two parent resources (as found)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '490'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Gesamttitelangabe
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feld setzt eine Verknüpfung in 4140 voraus. Es wird gebraucht, wenn sich aus ihr nicht der richtige Gesamttitel ergibt.
