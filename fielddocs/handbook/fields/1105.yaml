pica3: '1105'
tag: 016E
notes:
- title: Zwei Codes weichen im Feldverzeichnis ab
  text: Das Feldverzeichnis von 2013 druckt an Position 3 ein großes I, das ZDB-Format lässt nur das kleine l zu. An Position 10 nennt das Feldverzeichnis d für „unbekannt“; ZDB-Format und Katalogdaten haben u.
versions:
- label: Materialspezifische Codes für Mikroformen
  label_en: Material codes for microforms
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
    code_table: 1105-position-1
  - subfield: a
    start: 2
    end: 2
    label: Polarität
    code_table: 1105-position-2
  - subfield: a
    start: 3
    end: 3
    label: Format der Mikroform
    code_table: 1105-position-3
  - subfield: a
    start: 4
    end: 4
    label: Verkleinerungsrate
    code_table: 1105-position-4
  - subfield: a
    start: 5
    end: 7
    label: Genauer Verkleinerungsfaktor
  - subfield: a
    start: 8
    end: 8
    label: Farbe
    code_table: 1105-position-8
  - subfield: a
    start: 9
    end: 9
    label: Emulsion des Films
    code_table: 1105-position-9
  - subfield: a
    start: 10
    end: 10
    label: Generation
    code_table: 1105-position-10
  - subfield: a
    start: 11
    end: 11
    label: Trägermaterial
    code_table: 1105-position-11
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1105.pdf
  sections:
  - kind: codes
    text: An Position 5 bis 7 steht dreistellig, mit führenden Nullen, der Faktor, mit dem die Mikroform lesbar wird. `000` bedeutet, dass er nicht bekannt ist.
  examples:
  - value: duuu000uuuu
