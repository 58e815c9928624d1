pica3: '4261'
tag: 039T
versions:
- label: Verknüpfung zum rezensierten Werk
  label_en: Link to the reviewed work
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Beziehungskennzeichnung
    repeatable: false
  - code: n
    pica3_mark: $n
    label: Anmerkung
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: l
    pica3_mark: $l
    label: Geistiger Schöpfer
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Titel
    repeatable: false
    after_link: true
  - code: d
    pica3_mark: $d
    label: Ort
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Verlag
    repeatable: false
    after_link: true
  - code: f
    pica3_mark: $f
    label: Datum
    repeatable: false
    after_link: true
  - code: h
    pica3_mark: $h
    label: Physische Beschreibung
    repeatable: false
  - code: o
    pica3_mark: $o
    label: Sonstiger Identifikator der anderen Ausgabe
    repeatable: false
    after_link: true
  - code: i
    pica3_mark: $i
    label: ISBN der in Beziehung stehenden Ressource
    repeatable: false
    after_link: true
  - code: x
    pica3_mark: $x
    label: DOI der in Beziehung stehenden Ressource
    repeatable: false
    after_link: true
  - code: u
    pica3_mark: $u
    label: Nicht näher bestimmter Identifikator
    repeatable: false
    after_link: true
  - code: y
    pica3_mark: $y
    label: URN der in Beziehung stehenden Ressource
    repeatable: false
    after_link: true
  - code: r
    pica3_mark: '{...}'
    label: Drucktext aus Einleitung und Titel (vor RDA)
    repeatable: false
- date: '2013-05-29'
  label: Verknüpfung zum rezensierten Werk
  label_en: Link to the reviewed work
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: '...:_'
    label: Einleitender Text
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: c
    pica3_mark: -ohne-
    label: Angaben zum rezensierten Werk
    repeatable: false
