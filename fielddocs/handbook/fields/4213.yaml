pica3: '4213'
tag: 046D
versions:
- label: Früherer Haupttitel
  label_en: Earlier title proper
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '247'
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
  - code: b
    pica3_mark: '...:_'
    label: Einleitender Text, ggf. mit zeitlicher Gültigkeit
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Früherer Haupttitel
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Kennzeichen des frühesten Haupttitels
    repeatable: false
    code_table: 4213-fruehester-titel
  - code: p
    pica3_mark: '%'
    label: Bemerkungen
    repeatable: false
    legacy: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4213.pdf
- date: '2013-05-29'
  label: Angaben zu Haupt- und Nebensachtiteln und Zusätzen
  label_en: Note on main and variant titles and other title information
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '...:_'
    label: Einleitender Text
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Titelangaben für die Indexierung
    repeatable: false
  - code: p
    pica3_mark: '%'
    label: Bemerkungen
    repeatable: false
