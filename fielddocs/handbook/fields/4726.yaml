pica3: '4726'
tag: 047W
versions:
- label: 'Vergriffene Werke: früherer Lieferbarkeitsstatus'
  label_en: 'Out-of-print works: earlier availability'
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Lieferbarkeitsstatus
    repeatable: false
  - code: '0'
    pica3_mark: $0
    label: Nummer im Lieferbarkeitsverzeichnis, etwa im VLB
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Datum der Ermittlung
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Kennung im Zentralen Verzeichnis Digitalisierter Drucke
    repeatable: false
