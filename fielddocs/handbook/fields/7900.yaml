pica3: '7900'
tag: 201B
versions:
- label: Erfassung oder letzte Änderung des Exemplarsatzes
  label_en: Creation or last change of the copy record
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Datum (TT-MM-JJ)
    repeatable: false
    scheme: date-dmy
  - code: t
    pica3_mark: _
    label: Uhrzeit (HH:MM:SS.ZZZ)
    repeatable: false
