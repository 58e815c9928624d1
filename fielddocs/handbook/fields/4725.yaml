pica3: '4725'
tag: 047U
notes:
- title: Form des Datums
  text: pica4J nennt für `$d` die Form JJJJMMTT, in den Katalogdaten steht JJJJ-MM-TT. Die Form wird deshalb nicht geprüft.
versions:
- label: 'Vergriffene Werke: aktueller Lieferbarkeitsstatus'
  label_en: 'Out-of-print works: current availability'
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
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
  examples:
  - value: vergriffen$d2015-05-04
