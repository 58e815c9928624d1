pica3: '4119'
tag: 036L/09
versions:
- label: Ungezählte Schriftenreihe der Sekundärausgabe
  label_en: Unnumbered series of the secondary edition
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '533'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Titel der Schriftenreihe, ggf. mit Unterreihe
    repeatable: false
  - code: b
    pica3_mark: _//_
    label: Körperschaftliche Ergänzung zum Titel
    repeatable: false
    runs_on: true
  examples:
  - value: Digitale Sammlungen der Universitäts- und Landesbibliothek Münster
  - value: Kulʹtovaja klassika
