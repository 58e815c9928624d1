pica3: '4730'
tag: 047Z
versions:
- label: Maßnahme zur Kataloganreicherung
  label_en: Catalogue enrichment action
  wording: short
  source: pica4J; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: c
    pica3_mark: $c
    label: Projektcode
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Ergebnis
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Art der Maßnahme
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  - code: K
    pica3_mark: $K
    label: Kommentar
    repeatable: false
  examples:
  - value: $cka003$e30$zToC$D2019-09-13
