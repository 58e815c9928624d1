pica3: '4050'
tag: 033H
versions:
- label: Verbreitungsort in normierter Form
  label_en: Place of circulation in standardised form
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '751'
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4050.pdf
  examples:
  - value: '!04036934X!'
  - value: '!040314839!'
- date: '2013-05-29'
  label: Verbreitungsort in normierter Form
  label_en: Place of circulation in standardised form
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: a
    pica3_mark: -ohne-
    label: Name
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zum Namen
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  - code: x
    pica3_mark: _<...>
    label: Ordnungshilfe zur Abteilung
    repeatable: true
