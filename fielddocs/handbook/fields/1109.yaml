pica3: '1109'
tag: 011B
versions:
- label: Erscheinungsjahr der Sekundärausgabe
  label_en: Year of publication of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '533'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Jahr in Sortierform (vierstellig)
    repeatable: false
  - code: b
    pica3_mark: '-'
    label: Abschließendes Jahr bei Zeitschriften und Schriftenreihen
    repeatable: false
  - code: n
    pica3_mark: _$_
    label: Jahr in Vorlageform, wenn abweichend von der Sortierform
    repeatable: false
  examples:
  - value: '2013'
  - value: 1109 2011 $ [2011]
