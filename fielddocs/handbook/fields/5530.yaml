pica3: '5530'
tag: 044F
versions:
- label: Schlagwörter aus Altdaten der DNB
  label_en: Subject headings from legacy data of the DNB
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '650'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Code für ein Personenschlagwort (p)
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Schlagwort (Frankfurt)
    repeatable: false
  - code: f
    pica3_mark: _/_
    label: Unterschlagwort (Frankfurt)
    repeatable: true
  - code: t
    pica3_mark: $
    label: Orts- und Länderschlüssel
    repeatable: false
  - code: s
    pica3_mark: '|'
    label: Systematiknummer
    repeatable: true
  - code: e
    pica3_mark: /
    label: Ländercode
    repeatable: true
  - code: v
    pica3_mark: '}'
    label: Schlagwortverweisung
    repeatable: false
  - code: g
    pica3_mark: '#'
    label: Hauptschlagwort (Leipzig)
    repeatable: false
  - code: h
    pica3_mark: _/_
    label: Unterschlagwort (Leipzig)
    repeatable: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5530.pdf
  sections:
  - kind: beschreibung
    text: Das Feld hat zwei Formen. Leipziger Schlagwörter beginnen mit `#` und stehen in `$g` und `$h`; alle anderen Unterfelder gehören zur Frankfurter Form. Das Steuerzeichen ` / ` leitet deshalb nach `$a` ein `$f` ein, nach `$g` ein `$h`.
  examples:
  - value: '#Kafka, Franz'
  - value: Vater-Kind-Beziehung|5.2
  - value: '|p|Brecht, Bertolt|12.2p/XA-DE'
