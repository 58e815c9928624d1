pica3: '1100'
tag: 011@
versions:
- label: Erscheinungs- oder Entstehungsdatum
  label_en: Date of publication or creation
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '260'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Jahr in Sortierform (vierstellig)
    repeatable: false
    scheme: year
  - code: b
    pica3_mark: $b
    label: Abschließendes Jahr in Sortierform
    repeatable: false
  - code: n
    pica3_mark: $n
    label: Datum in Vorlageform, wenn abweichend von der Sortierform
    repeatable: false
  - code: r
    pica3_mark: $r
    label: Jahr des Originals in Sortierform (bei Reproduktionen)
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1100.pdf
  examples:
  - value: '1977'
  - value: 1988$n[1988]
- date: '2013-05-29'
  label: Erscheinungsjahr
  label_en: Year of publication
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Jahr in Sortierform (vierstellig)
    repeatable: false
    scheme: year
  - code: b
    pica3_mark: '-'
    label: Abschließendes Jahr bei Zeitschriften und Schriftenreihen
    repeatable: false
  - code: n
    pica3_mark: _$_
    label: Jahr in Vorlageform, wenn abweichend von der Sortierform
    repeatable: false
