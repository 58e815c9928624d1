pica3: '4216'
tag: 046G
versions:
- label: Reproduktionsvermerk
  label_en: Reproduction note
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '500'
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
  - code: a
    pica3_mark: -ohne-
    label: Text des Vermerks
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4216.pdf
  sections:
  - kind: altdaten
    text: Bis zum 30. September 2015 standen hier Anmerkungen zur Ausgabebezeichnung und FSK-Angaben. Für FSK-Angaben gibt es heute 4206.
  examples:
  - value: 'Repr.: Nendeln : Kraus'
- date: '2013-05-29'
  label: Anmerkung zu Ausgabe und Materialbenennung, FSK-Angabe
  label_en: Note on edition and material designation, FSK rating
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Anmerkung zur Ausgabe einer Zeitschrift oder FSK-Angabe
    repeatable: false
