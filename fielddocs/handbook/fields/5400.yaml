pica3: '5400'
tag: 045F
members: 5410=045G 5420=045H 5430=045I 5440=045J
versions:
- label: 'DDC: Vollständige Notation'
  label_en: 'DDC: full number'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: 082
  lenient: true
  subfields:
  - code: e
    pica3_mark: '[...]'
    label: Zugrunde liegende DDC-Ausgabe
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Synthetische Notation
    repeatable: false
  - code: c
    label: Notation (nur in den Katalogdaten belegt)
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5400-5404.pdf
  sections:
  - kind: beschreibung
    text: Ein Satz kann bis zu fünf DDC-Notationen tragen. Dieses Feld hat für die erste die Nummer 5400, für die weiteren 5410, 5420, 5430 und 5440. Die Bestandteile jeder Notation folgen in 54X1 bis 54X4. In der ZDB ist 5400 die Notation der DNB; die vier übrigen sind Notationen der ZDB. In MARC 21 wird die erste Notation zu 082, jede weitere zu 083.
  examples:
  - value: '[DDC22ger]838.91203'
  - value: '[DDC22ger]838.91403'
