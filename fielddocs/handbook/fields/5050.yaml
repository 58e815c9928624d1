pica3: '5050'
tag: 045E
notes:
- title: Form des Datums
  text: pica4J nennt für `$D` die Form JJJJ-MM-TT, das ZDB-Format JJ-MM-TT. Die Form wird deshalb nicht geprüft.
versions:
- label: Sachgruppen der Deutschen Nationalbibliografie
  label_en: Subject categories of the German National Bibliography
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: true
  marc21: 082
  lenient: true
  subfields:
  - code: e
    pica3_mark: -ohne-
    label: DDC-Hauptsachgruppe (seit 2004)
    repeatable: false
    code_table: 5080-ddc-sachgruppen
  - code: f
    pica3_mark: ;
    label: DDC-Nebensachgruppe (seit 2004)
    repeatable: true
    code_table: 5080-ddc-sachgruppen
  - code: a
    pica3_mark: '%'
    label: Hauptsachgruppe (1982 bis 2003)
    repeatable: true
  - code: d
    pica3_mark: '&'
    label: Nebensachgruppe (1982 bis 2003)
    repeatable: true
  - code: b
    pica3_mark: '*'
    label: Sachgruppe der Deutschen Bibliografie (bis 1981)
    repeatable: true
  - code: c
    pica3_mark: '#'
    label: Sachgruppe der Nationalbibliografie der DDR (bis 1990)
    repeatable: true
  - code: m
    pica3_mark: +
    label: Aus alten Sachgruppen maschinell gebildete DDC-Sachgruppe
    repeatable: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    code_table: 5050-erfassungsart
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    code_table: 5050-herkunft
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5050.pdf
  sections:
  - kind: altdaten
    text: 'Welches Unterfeld belegt ist, hängt vom Zeitraum ab: DDC-Sachgruppen (`$e`, `$f`) gibt es seit 2004, für 1982 bis 2003 gelten `$a` und `$d`. `$b` und `$c` stammen aus der Konversion von Altdaten. Die DDC-Sachgruppen in `$m` wurden 2007 maschinell aus den alten Hauptsachgruppen abgeleitet.'
  examples:
  - value: '830'
  - value: 830;740
