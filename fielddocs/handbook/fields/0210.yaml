pica3: '0210'
tag: 001B
versions:
- label: Kennung, Datum und Uhrzeit der letzten Änderung
  label_en: Code, date and time of the last change
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '005'
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Änderungskennung und Datum (Kennung:TT-MM-JJ)
    repeatable: false
    scheme: stamp
  - code: t
    pica3_mark: _
    label: Uhrzeit (HH:MM:SS)
    repeatable: false
  positions:
  - subfield: '0'
    start: 1
    end: 4
    label: Änderungskennung
  - subfield: '0'
    start: 6
    end: 13
    label: Datum (TT-MM-JJ)
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0210.pdf
  sections:
  - kind: beschreibung
    text: Das System füllt das Feld. In der Online-Anzeige steht es hinter „Änderung:“.
