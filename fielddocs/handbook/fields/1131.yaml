pica3: '1131'
tag: 013D
notes:
- title: Nicht mit Feld 0501 verwechseln
  text: pica4J und das Feldverzeichnis von 2013 nennen dieses Feld „Inhaltstyp“. Der Inhaltstyp nach RDA steht aber in Feld 0501. Die Bezeichnung hier richtet sich deshalb nach dem ZDB-Format.
versions:
- label: Angaben zum Inhalt (Code oder GND-Begriff)
  label_en: Nature of content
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
  - code: '6'
    pica3_mark: '{...}'
    label: Temporäre GND-IDN bei maschineller Übernahme
    repeatable: true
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
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    after_link: true
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    after_link: true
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
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1131.pdf
  examples:
  - value: '!1071854844!'
  - value: werkmanu
