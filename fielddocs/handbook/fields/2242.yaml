pica3: '2242'
tag: 007I
notes:
- title: Code der Library of Congress
  text: Das Feldverzeichnis von 2013 zeigt ein großes `I`. Nach dem ZDB-Format und der MARC-Konkordanz ist es ein kleines `l`.
versions:
- label: Überregionale Identifikationsnummer
  label_en: Supra-regional record number
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '035'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Institution
    repeatable: false
    code_table: 2242-institution
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2242.pdf
  sections:
  - kind: beschreibung
    text: 'In MARC 21 hängt das Zielfeld vom Code ab: `o` geht nach 035, `l` nach 010, die übrigen gehen nach 016.'
  examples:
  - value: '|o|241696022'
  - value: '|o|253650433'
