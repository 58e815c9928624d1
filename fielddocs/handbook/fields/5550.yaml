pica3: '5550'
tag: 044K
versions:
- label: GND-Schlagwörter aus Fremddaten
  label_en: GND subject headings from external data
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '650'
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Art oder Quelle des Schlagworts
    repeatable: true
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Schlagwort als Text
    repeatable: true
    separator: _$_
  - code: '5'
    pica3_mark: '{...}'
    label: Temporäre Verknüpfungsnummer
    repeatable: false
    after_link: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    after_link: true
    code_table: 5050-erfassungsart
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    after_link: true
    code_table: 5050-herkunft
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
    after_link: true
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5550.pdf
  sections:
  - kind: beschreibung
    text: Die Schlagwörter folgen nicht den Konventionen der RSWK; Schlagwortfolgen nach RSWK stehen in 5100 bis 5199. In MARC 21 richtet sich das Zielfeld nach der Art des Schlagworts (600, 610, 611, 630, 650, 651 oder 655).
  examples:
  - value: '[DBSM-GND]!1072980002!'
  - value: '[DBSM-S]Firmenänderung / neue Firma'
