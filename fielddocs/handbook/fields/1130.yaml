pica3: '1130'
tag: 013C
versions:
- label: Angaben zum Datenträger
  label_en: Carrier details
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: x
    pica3_mark: $x
    label: Allgemeine Unterteilung
    repeatable: true
    after_link: true
  - code: y
    pica3_mark: $y
    label: Chronologische Unterteilung
    repeatable: true
    after_link: true
  - code: z
    pica3_mark: $z
    label: Geografische Unterteilung
    repeatable: true
    after_link: true
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs
    repeatable: false
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1130.pdf
  examples:
  - value: TB-papier
  - value: '!040445224!'
