pica3: 4110-4112
tag: 036L/00-02
versions:
- label: Gezählte Schriftenreihe der Sekundärausgabe (Vorlageform)
  label_en: Numbered series of the secondary edition (as found)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '533'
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
    text: 4110, 4111 und 4112 nehmen die erste, zweite und dritte Schriftenreihe auf. Die Vorlageform ergänzt die Verknüpfung in 4120 bis 4122, wenn sich aus dem verknüpften Satz nicht der richtige Gesamttitel ergibt.
