pica3: '0550'
tag: 002M
versions:
- label: Herkunft des Datensatzes
  label_en: Origin of the record
  wording: short
  source: pica4J; ZDB-Format; Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Ausgangsformat der Konversion
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Schnittstelle der Lieferung
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Lieferant
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Qualitätslevel des gelieferten Datensatzes
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum des Imports (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0550.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
  examples:
  - value: ONIX 2.1$cVLB - Verzeichnis Lieferbarer Bücher
  - value: MARC21$bBroadcast$cSWB
