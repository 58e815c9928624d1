pica3: '0200'
tag: 001A
versions:
- label: Kennung und Datum der Ersterfassung
  label_en: Creator code and date of first entry
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: 008/00-05
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Erfassungskennung und Datum (Kennung:TT-MM-JJ)
    repeatable: false
    scheme: stamp
  positions:
  - subfield: '0'
    start: 1
    end: 4
    label: Erfassungskennung
  - subfield: '0'
    start: 6
    end: 13
    label: Datum (TT-MM-JJ)
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0200.pdf
  sections:
  - kind: beschreibung
    text: Das System füllt das Feld. In der Online-Anzeige steht es hinter „Eingabe:“.
  examples:
  - value: 1140:28-02-03
  - value: 1140:15-09-03
