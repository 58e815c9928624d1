pica3: '4802'
tag: 220B
versions:
- label: Bestandsschutzmaßnahmen am Exemplar
  label_en: Preservation measures for the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Bestandsschutzmaßnahme
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Art der Maßnahme (dreistelliger Code)
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Status der Maßnahme (vierstelliger Code)
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Projektcode
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Dienstleister
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Auftragsnummer
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Chargennummer
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum der Maßnahme (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  sections:
  - kind: beschreibung
    text: '`$a` ist das Gegenstück zu 4233 `$a` auf der Titelebene.'
