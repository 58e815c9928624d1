pica3: 4170-4172
tag: 036E/00-02
versions:
- label: Gezählte Schriftenreihe (Vorlageform)
  label_en: Numbered series (as found)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '490'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Titel der Schriftenreihe, ggf. mit Unterreihe
    repeatable: false
  - code: b
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zum Titel
    repeatable: false
    runs_on: true
  - code: l
    pica3_mark: _;_
    label: Bandangabe
    repeatable: false
    runs_on: true
  sections:
  - kind: verwendung
    text: 4170, 4171 und 4172 nehmen die erste, zweite und dritte Schriftenreihe auf. Die Vorlageform ergänzt die Verknüpfung in 4180 bis 4182, wenn sich aus dem verknüpften Satz nicht der richtige Gesamttitel ergibt.
  - kind: beschreibung
    text: Mit dem ersten Semikolon zwischen Leerzeichen beginnt die Bandangabe. Sie reicht bis zum Ende des Feldes und wird nicht weiter gegliedert.
  examples:
  - value: '[Fischer-Taschenbücher] ; 5875'
  - value: Discussion paper series // IZA ; No. 2434
