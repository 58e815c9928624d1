pica3: '2115'
tag: 006D
versions:
- label: Frühere IDN der Deutschen Nationalbibliothek
  label_en: Former record number of the German National Library
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '889'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Frühere IDN
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2115.pdf
  sections:
  - kind: beschreibung
    text: Das interne Feld der DNB bewahrt die alte IDN, wenn ein Titel umgelenkt wird, und ebenso bei den Zeitschriften und Schriftenreihen der DNB in der ZDB. Die geltende IDN steht in Feld 0100.
  examples:
  - value: '1223939499'
  - value: '550119493'
