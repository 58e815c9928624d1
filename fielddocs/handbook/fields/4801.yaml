pica3: '4801'
tag: 237A
notes:
- title: 'Kommentar zur Fernleihe: $l oder $I?'
  text: Das Feldverzeichnis von 2013 schreibt `$I` (großes i), pica4J und die MARC-Konkordanz schreiben `$l` (kleines L). Feldbuch folgt diesen beiden.
versions:
- label: Kommentar zum Exemplar
  label_en: Comment on the copy
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Interner Kommentar
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Zustand des Exemplars (Code)
    repeatable: false
  - code: k
    pica3_mark: ((...))
    label: Konvolutmarkierung
    repeatable: false
  - code: l
    pica3_mark: '%'
    label: Kommentar zur Fernleihe
    repeatable: false
