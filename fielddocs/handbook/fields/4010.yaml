pica3: '4010'
tag: 021M
versions:
- label: Titel eines beigefügten Werks in Vorlageform
  label_en: Title of an added work as found on the item
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '249'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Titel des beigefügten Werks
    repeatable: false
  - code: e
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zum Titel
    repeatable: true
  - code: d
    pica3_mark: _:_
    label: Titelzusatz
    repeatable: false
    runs_on: true
  - code: f
    pica3_mark: _=_
    label: Paralleltitel
    repeatable: true
  - code: h
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe
    repeatable: false
    runs_on: true
  - code: r
    pica3_mark: '{...}'
    label: Ungegliederter Text (aus Altdaten)
    repeatable: false
  examples:
  - value: 'Als Anh.: Das Steuerfluchtgesetz'
  - value: Joannis Aurispae epistolae / [Abschr. v. Albrecht Kirchhoff]
