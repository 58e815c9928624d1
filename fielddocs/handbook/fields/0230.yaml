pica3: '0230'
tag: 001D
versions:
- label: Kennung und Datum der Statusänderung
  label_en: Code and date of the status change
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Kennung und Datum der Statusänderung (Kennung:TT-MM-JJ)
    repeatable: false
    scheme: stamp
  positions:
  - subfield: '0'
    start: 1
    end: 4
    label: Kennung bei Statusänderung
  - subfield: '0'
    start: 6
    end: 13
    label: Datum (TT-MM-JJ)
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0230.pdf
  sections:
  - kind: beschreibung
    text: Das System füllt das Feld, wertet es aber nicht aus. In der Online-Anzeige steht es hinter „Status:“. Der Wert `9999:99-99-99` bedeutet, dass der Status nie geändert wurde.
  examples:
  - value: 9999:06-11-04
  - value: 9999:10-11-04
