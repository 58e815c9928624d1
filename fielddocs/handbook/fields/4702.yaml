pica3: '4702'
tag: 047D
versions:
- label: Signaturen als Bezug für die Erwerbung
  label_en: Related shelfmarks for acquisition
  wording: short
  source: pica4J; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: p
    pica3_mark: '%'
    label: Bemerkung
    repeatable: false
  - code: S
    pica3_mark: '|...|'
    label: Art des Bezugs
    repeatable: false
    code_table: 4702-bezug
  - code: '0'
    pica3_mark: -ohne-
    label: Signatur
    repeatable: false
  examples:
  - value: T 2011 HB 02757
  - value: '|w|T 2012 HB 00667'
