pica3: '8465'
tag: 233Q
versions:
- label: Besitznachweis der Verfilmungs- oder Digitalisierungsvorlage (Exemplar)
  label_en: Location of the filmed or digitised original (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: c
    pica3_mark: '#'
    label: Bibliothek
    repeatable: false
  - code: d
    pica3_mark: _/_
    label: Abteilung
    repeatable: false
  - code: a
    pica3_mark: _<...>
    label: Signatur oder Sonderstandort der Vorlage
    repeatable: false
  - code: h
    pica3_mark: _:_
    label: Verfilmte Bände
    repeatable: false
