pica3: '4150'
tag: 036C
versions:
- label: Einzige oder höchste Überordnung (Vorlageform)
  label_en: Only or highest parent resource (as found)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '490'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Gesamttitelangabe mit Untergliederungen
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feld setzt eine Verknüpfung in 4160 voraus. Es wird gebraucht, wenn sich aus ihr nicht der richtige Gesamttitel ergibt.
  examples:
  - value: '[Ausgewählte Werke / Kurt Tucholsky ; Bd. 7]'
