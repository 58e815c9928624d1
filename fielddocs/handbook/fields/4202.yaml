pica3: '4202'
tag: 046N
versions:
- label: Deutsche Übersetzung des Haupttitels
  label_en: German translation of the title proper
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '242'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Übersetzter Titel
    repeatable: false
