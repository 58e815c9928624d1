pica3: '4000'
tag: 021A
versions:
- label: Haupttitel, Titelzusätze, Paralleltitel, Verantwortlichkeitsangabe
  label_en: Title proper, other title information, parallel titles, responsibility
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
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
  - code: x
    pica3_mark: '#...#'
    label: Bandzählung in Sortierform (nur in Bandsätzen)
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer der Überordnung (nur in Bandsätzen)
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: true
    legacy: true
  - code: a
    pica3_mark: -ohne-
    label: Haupttitel
    repeatable: false
  - code: e
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zum Titel
    repeatable: true
    legacy: true
  - code: n
    pica3_mark: _[[...]]
    label: Allgemeine Materialbenennung
    repeatable: false
    legacy: true
  - code: d
    pica3_mark: _:_
    label: Titelzusatz
    repeatable: true
    runs_on: true
  - code: f
    pica3_mark: _=_
    label: Paralleltitel
    repeatable: true
  - code: h
    pica3_mark: _/_
    label: Verantwortlichkeitsangabe
    repeatable: false
    runs_on: true
  - code: q
    pica3_mark: _**_
    label: Verantwortlichkeitsangabe des Gesamttitels
    repeatable: false
    legacy: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4000.pdf
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/4000
  sections:
  - kind: verwendung
    text: Das Feld steht einmal im Datensatz. Ein zweites Mal kommt es nur mit `$T` und `$U` vor, also für nichtlateinische Schrift.
  - kind: beschreibung
    text: |-
      Auf den Haupttitel folgen Titelzusätze, Paralleltitel und die Verantwortlichkeitsangabe, jeweils mit dem eigenen Steuerzeichen. Mehrere Zusätze zu einem Titel bleiben zusammen in `$d`; zwischen ihnen steht ein Doppelpunkt mit Leerzeichen davor und danach. Ein Paralleltitel kann einen eigenen Zusatz haben.

      Bandsätze (Satzarten `*f` und `*v`) enthalten statt des Titels die Sortierform der Bandzählung und die Verknüpfung zur Überordnung. Zählung und Titel des Bandes stehen in 4004.
  - kind: altdaten
    text: |-
      Vor RDA trennte ein Semikolon die Titelzusätze. Seit dem Umstieg werden `$S`, `$e` und `$n` nicht mehr vergeben. Der Funktionscode `$S` kann auch vor einem Zusatz oder Paralleltitel stehen, dann mit einem Leerzeichen davor.

      `$q` wurde bis Ende Mai 2023 in den Satzarten `*c` und `*E` belegt. Von dort gelangte die Angabe in die Aufnahmen der Teile mit unabhängigem Titel.
  examples:
  - value: Flüchtlingsgespräche / Bertolt Brecht
  - value: 'Die @Blechtrommel : Roman / Günter Grass'
