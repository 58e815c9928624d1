pica3: '2305'
tag: 004L
versions:
- label: Label mit Verlags-, Produktions- und Bestellnummer in Vorlageform
  label_en: Label with publisher, production and order number as found
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014); Katalogdaten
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
  examples:
  - value: 'D 36 605*: EUR 18.50'
  - value: FE A - 086*(Pr. nicht mitget.)
