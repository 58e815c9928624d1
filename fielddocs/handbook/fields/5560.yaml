pica3: '5560'
tag: 044N
versions:
- label: Deskriptoren aus einem Thesaurus (Fremddaten)
  label_en: Thesaurus descriptors from external data
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '653'
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Name des Thesaurus oder Code für den Inhalt
    repeatable: false
  - code: '0'
    pica3_mark: '...*'
    label: Identifikationsnummer des Deskriptors
    repeatable: false
  - code: e
    pica3_mark: '|...|'
    label: Entitätenkennzeichen
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Deskriptor
    repeatable: true
    separator: _$_
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5560.pdf
  sections:
  - kind: beschreibung
    text: In Sätzen des Neuerscheinungsdienstes nimmt das Feld auch sachliche Angaben auf. `$b` enthält dann eine codierte Angabe zum Inhalt statt des Namens eines Thesaurus.
  examples:
  - value: '[VLB-WI]1: Hardcover, Softcover, Karte'
  - value: '[stw](DE-STW)16288-0*Politischer Konflikt'
