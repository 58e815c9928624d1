pica3: '2315'
tag: 004N
versions:
- label: Vertriebsnummer in Vorlageform
  label_en: Distributor number as found
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: 028
  lenient: true
  subfields:
  - code: l
    pica3_mark: '...@'
    label: Label
    repeatable: false
  - code: '0'
    pica3_mark: '...*'
    label: Nummer (in Altdaten mit dem Label)
    repeatable: false
  - code: c
    pica3_mark: (...)
    label: Kommentar, bei historischen Tonträgern die Preisklasse
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Preis, Bezugsbedingungen und Sonstiges
    repeatable: false
