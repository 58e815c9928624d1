pica3: '8467'
tag: 233P
versions:
- label: Urheber oder Auftraggeber der Verfilmung oder Digitalisierung (Exemplar)
  label_en: Agency responsible for the filming or digitisation (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: n
    pica3_mark: _:_
    label: Name des Urhebers oder Auftraggebers
    repeatable: false
  sections:
  - kind: beschreibung
    text: Vorgesehen sind bis zu zwei Urheber oder Auftraggeber.
