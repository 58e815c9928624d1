pica3: '4004'
tag: 021B
versions:
- label: Zählung und Titel eines unselbstständigen Teils
  label_en: Numbering and title of a dependent part
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '245'
  lenient: true
  subfields:
  - code: l
    pica3_mark: '*...*'
    label: Bandbezeichnung und Zählung in Vorlageform
    repeatable: true
  - code: a
    pica3_mark: -ohne-
    label: Titel des Bandes
  - code: d
    pica3_mark: _:_
    label: Titelzusatz
    repeatable: true
    runs_on: true
  - code: f
    pica3_mark: _=_
    label: Paralleltitel
    repeatable: true
  - code: h
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe zum Band
    runs_on: true
  - code: r
    pica3_mark: '{...}'
    label: Ungegliederter Text (aus Altdaten)
    repeatable: false
  sections:
  - kind: beschreibung
    text: Hat die Bandzählung mehrere Stufen, erhält jede Stufe ein eigenes Feld.
  examples:
  - value: '*[Hauptbd.].*'
  - value: '*Teil 5.*Wehe euch, die ihr satt seid ...'
  - value: Lösungsheft
