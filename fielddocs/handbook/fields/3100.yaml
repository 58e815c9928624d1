pica3: '3100'
tag: 029A
versions:
- label: Körperschaft oder Konferenz als erster geistiger Schöpfer
  label_en: Corporate body or conference as first creator
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '110'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: S
    pica3_mark: '|...|'
    label: Kennzeichen der maschinellen Verknüpfung
    repeatable: false
    code_table: 3000-maschinell-verknuepft
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '6'
    pica3_mark: '{...}'
    label: Temporäre GND-IDN bei maschineller Übernahme
    repeatable: false
    after_link: true
  - code: a
    pica3_mark: -ohne-
    label: Name der Körperschaft
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zur Hauptkörperschaft
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  - code: x
    pica3_mark: _<...>
    label: Ordnungshilfe zur Abteilung
    repeatable: true
  - code: B
    pica3_mark: $B
    label: Beziehungskennzeichnung (Text)
    repeatable: true
    after_link: true
  - code: '4'
    pica3_mark: $4
    label: Beziehungskennzeichnung (Code)
    repeatable: true
    after_link: true
    code_table: 3000-beziehungskennzeichnung
  - code: y
    pica3_mark: $y
    label: Standardidentifikator
    repeatable: true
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
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/3100.pdf
  sections:
  - kind: beschreibung
    text: Der Name wird entweder mit einem Satz der GND (Tb, Tf oder Tg) verknüpft oder als Text erfasst. Die Ordnungshilfe in spitzen Klammern ist hinter dem Namen `$c`, hinter einer Abteilung `$x`. Weitere Körperschaften und Konferenzen stehen in 3110. Eine Konferenz geht in MARC 21 nach 111. Vor RDA hieß das Feld „1. Primärkörperschaft“.
  examples:
  - value: '!050728547!$BVerfasser$4aut'
