pica3: '0604'
tag: 017E
versions:
- label: 'Liste der fachlichen Nachschlagewerke: Angaben zum Werk'
  label_en: 'List of subject reference works: details of the work'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Zuordnung „ListeNSW“
    repeatable: true
  - code: b
    pica3_mark: $b
    label: Zitierform des Nachschlagewerks
    repeatable: true
  - code: c
    pica3_mark: $c
    label: Relevanzkennzeichnung
    repeatable: true
  - code: d
    pica3_mark: $d
    label: Rangfolge
    repeatable: true
  - code: e
    pica3_mark: $e
    label: Formalgruppe
    repeatable: true
  - code: D
    pica3_mark: $D
    label: Datum der Ersterfassung (JJ-MM-TT)
    repeatable: true
    scheme: date-ymd
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0604.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
