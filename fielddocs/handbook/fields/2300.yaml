pica3: '2300'
tag: 004E
versions:
- label: Label mit Verlags-, Produktions- und Bestellnummer
  label_en: Label with publisher, production and order number
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 028
  lenient: true
  subfields:
  - code: x
    pica3_mark: '#...#'
    label: Sortierform der Bestellnummer
    repeatable: false
  - code: l
    pica3_mark: '...@'
    label: Label
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '0'
    pica3_mark: '...*'
    label: Nummer (in Altdaten mit dem Label)
    repeatable: false
    after_link: true
  - code: c
    pica3_mark: (...)
    label: Kommentar, bei historischen Tonträgern die Preisklasse
    repeatable: false
    after_link: true
  - code: f
    pica3_mark: -ohne-
    label: Preis, Bezugsbedingungen und Sonstiges
    repeatable: false
    after_link: true
  sections:
  - kind: beschreibung
    text: Das Label wird entweder als Text angegeben oder verknüpft. Nummer, Kommentar und Preis folgen in beiden Fällen dahinter. Die Vorlageform steht in 2305.
  examples:
  - value: 'Best.-Nr. DVfM 7632* : 3.50, DDR 2.80'
  - value: 266146/93/10*
