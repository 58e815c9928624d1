pica3: '1101'
tag: 016A
versions:
- label: Materialspezifische Codes für elektronische Ressourcen
  label_en: Material codes for electronic resources
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '007'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Codes nach Position
    repeatable: false
  positions:
  - subfield: a
    start: 1
    end: 1
    label: Materialart
    code_table: 1101-position-1
  - subfield: a
    start: 2
    end: 2
    label: Spezifische Materialbenennung
    code_table: 1101-position-2
  - subfield: a
    start: 3
    end: 3
    label: Füllposition
    code_table: 1101-position-3
  - subfield: a
    start: 4
    end: 4
    label: Farbe
    code_table: 1101-position-4
  - subfield: a
    start: 5
    end: 5
    label: Abmessungen
    code_table: 1101-position-5
  - subfield: a
    start: 6
    end: 6
    label: Ton
    code_table: 1101-position-6
  - subfield: a
    start: 7
    end: 9
    label: Bit-Tiefe der Bilddatei
  - subfield: a
    start: 10
    end: 10
    label: Anzahl der Dateiformate
    code_table: 1101-position-10
  - subfield: a
    start: 11
    end: 11
    label: Messskalen zur Qualitätssicherung
    code_table: 1101-position-11
  - subfield: a
    start: 12
    end: 12
    label: Vorgängermedium oder Quelle
    code_table: 1101-position-12
  - subfield: a
    start: 13
    end: 13
    label: Grad der Komprimierung
    code_table: 1101-position-13
  - subfield: a
    start: 14
    end: 14
    label: Qualität der Konversion
    code_table: 1101-position-14
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1101.pdf
  sections:
  - kind: codes
    text: |-
      Ein Leerzeichen an Position 6 bedeutet „ohne Ton“.

      An Position 7 bis 9 steht die Bit-Tiefe als dreistellige Zahl (`001` bis `999`) oder einer dieser Werte: `mmm` (mehr als eine), `nnn` (nicht anwendbar), `---` (unbekannt), `xxx` (Füllzeichen).
  examples:
  - value: cr
