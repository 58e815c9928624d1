pica3: '3220'
tag: 025@
versions:
- label: Ansetzungssachtitel
  label_en: Filing title
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '246'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: false
    code_table: 3210-funktionscode
  - code: a
    pica3_mark: -ohne-
    label: Ansetzungssachtitel
    repeatable: false
  sections:
  - kind: beschreibung
    text: Der Titel steht ohne eckige Klammern und ganz in `$a`, auch wenn Deskriptionszeichen ihn gliedern, etwa bei einem Maßstab oder mehreren Ordnungsgruppen.
  - kind: altdaten
    text: Bei Zeitschriften und Schriftenreihen wurde der Funktionscode nur bis zum 1. März 2007 vergeben.
  examples:
  - value: Hauspostille
  - value: Gedichte und Lieder
