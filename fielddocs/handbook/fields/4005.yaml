pica3: '4005'
tag: 021C
versions:
- label: Titel einer Unterreihe fortlaufender Ressourcen
  label_en: Title of a subseries of a continuing resource
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '245'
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
  - code: l
    pica3_mark: '*...*'
    label: Bezeichnung und Zählung der Unterreihe
    repeatable: false
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: true
  - code: a
    pica3_mark: -ohne-
    label: Titel der Unterreihe
  - code: e
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zur Unterreihe
    repeatable: true
  - code: n
    pica3_mark: _[[...]]
    label: Allgemeine Materialbenennung
  - code: d
    pica3_mark: _:_
    label: Titelzusatz
    repeatable: true
    runs_on: true
  - code: f
    pica3_mark: _=_
    label: Paralleltitel der Unterreihe
    repeatable: true
  - code: h
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe zur Unterreihe
    runs_on: true
  - code: r
    pica3_mark: '{...}'
    label: Ungegliederter Text (ZDB und Altdaten)
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4005.pdf
  examples:
  - value: Zusammenstellung für das Jahrzehnt
  - value: '*IV*'
  - value: '*Teil 6*Anerkannte Pflanzenschutzgeräte'
