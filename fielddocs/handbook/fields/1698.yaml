pica3: '1698'
tag: 038L
versions:
- label: Markierung für das Match-and-Merge-Verfahren
  label_en: Match and merge marker
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: +...+
    label: Kontingent
    repeatable: false
  - code: b
    pica3_mark: '*...*'
    label: Status der Prüfung
    repeatable: false
    code_table: 1698-status
  - code: x
    pica3_mark: '#...#'
    label: Interne Protokollierung
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des gefundenen Datensatzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  examples:
  - value: +laufend_lpz+*P*#0.7001#!018888909!
  - value: +DBL1+*P*#76.596#!760412030!
