pica3: '8466'
tag: 233R
versions:
- label: Besitznachweis des Masters der Sekundärausgabe (Exemplar)
  label_en: Location of the master of the secondary edition (copy)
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
    label: Signatur oder Sonderstandort des Masters
    repeatable: false
  - code: h
    pica3_mark: _:_
    label: Umfang
    repeatable: false
