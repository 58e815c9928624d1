pica3: '3216'
tag: 032Y
versions:
- label: Numerische Bezeichnung eines Musikwerks
  label_en: Numeric designation of a musical work
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Fortlaufende Zählung
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Opuszahl
    repeatable: true
  - code: c
    pica3_mark: $c
    label: Nummer im Werkverzeichnis
    repeatable: true
  - code: d
    pica3_mark: $d
    label: Code des Werkverzeichnisses
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Verleger
    repeatable: false
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
