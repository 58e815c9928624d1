pica3: 3010-3019
tag: 028C/00-09
versions:
- label: Weitere Personen und Familien
  label_en: Further persons and families
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '700'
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
  - code: '5'
    pica3_mark: '@'
    label: Persönlicher Name
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Familienname
    repeatable: false
  - code: d
    pica3_mark: ',_'
    label: Vorname
    repeatable: false
    stored_before: a
  - code: c
    pica3_mark: _/
    label: Nachgestelltes Präfix
    repeatable: false
    stored_before: a
  - code: l
    pica3_mark: _<...>
    label: Ordnungshilfe
    repeatable: false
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
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/3010.pdf
  sections:
  - kind: beschreibung
    text: |-
      3010 ist wiederholbar und nennt weitere geistige Schöpfer, Mitwirkende und sonstige Personen oder Familien. 3019, ebenfalls wiederholbar, nimmt Namen aus Fremddaten auf. 3011 bis 3018 stehen je einmal für die zweite bis neunte sonstige beteiligte Person.

      Der Name wird entweder mit einem Personensatz der GND (Tp oder Tn) verknüpft oder als Text erfasst.
  examples:
  - value: '!118653695!$BAdressat'
  - value: '!102046738X!'
  - value: '!118624350!$BVerfasser$4aut'
- date: '2013-05-29'
  label: Sonstige beteiligte Personen
  label_en: Other persons involved
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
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
  - code: '5'
    pica3_mark: '@'
    label: Persönlicher Name
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Familienname
    repeatable: false
  - code: d
    pica3_mark: ',_'
    label: Vorname
    repeatable: false
    stored_before: a
  - code: c
    pica3_mark: _/
    label: Nachgestelltes Präfix
    repeatable: false
    stored_before: a
  - code: l
    pica3_mark: _<...>
    label: Ordnungshilfe
    repeatable: false
  - code: B
    pica3_mark: _[...]
    label: Funktionsbezeichnung
    repeatable: false
  sections:
  - kind: beschreibung
    text: 3010 bis 3018 nannten die erste bis neunte Person. Wiederholbar war nur 3019, für die zehnte Person und für weitere Personen bei Netzpublikationen.
