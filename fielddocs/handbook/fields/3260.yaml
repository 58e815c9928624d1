pica3: '3260'
tag: 027A
versions:
- label: Abweichender Titel als zusätzlicher Sucheinstieg
  label_en: Variant title as additional access point
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '246'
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
    label: Funktionscode für die Nebeneintragung
    repeatable: false
    code_table: 3260-funktionscode
  - code: a
    pica3_mark: -ohne-
    label: Titel
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/3260.pdf
  sections:
  - kind: beschreibung
    text: |-
      Im Feldverzeichnis und in pica4J heißt das Feld „Sachtitelformen für Nebeneintragungen“. Der Titel steht ganz in `$a`, auch wenn Deskriptionszeichen ihn gliedern.

      Ohne Funktionscode gilt `a`. Die Codes `b` und `c` beziehen sich auf die Namen in 3000 bis 3002 und 3100 bis 3102.
  - kind: altdaten
    text: Bei Zeitschriften und Schriftenreihen wurde der Funktionscode nur bis zum 1. März 2007 vergeben.
  examples:
  - value: Vom Blumen Zaubern und Drachen Besiegen
  - value: '|c|Krakauer Begrüßung'
