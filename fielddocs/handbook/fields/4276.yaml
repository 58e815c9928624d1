pica3: '4276'
tag: 039Y
versions:
- label: Weitere Bezugswerke und Quellennachweis
  label_en: Further related works and sources
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: c
    pica3_mark: -ohne-
    label: Titelangaben, wenn nicht verknüpft wird
    repeatable: false
  - code: '4'
    pica3_mark: $4
    label: Art des Bezugswerks
    repeatable: false
    after_link: true
  - code: v
    pica3_mark: $v
    label: Bemerkung
    repeatable: false
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4276.pdf
  examples:
  - value: 'Berling, Peter: Das @Blut der Könige. - Bergisch Gladbach: Lübbe, 1993$4rela'
  - value: '!1154052214!$4rela'
