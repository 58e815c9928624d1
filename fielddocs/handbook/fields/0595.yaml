pica3: 0595
tag: 009L
versions:
- label: 'Liste der fachlichen Nachschlagewerke: Geschäftsgang und Änderungen'
  label_en: 'List of subject reference works: workflow and changes'
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Korrekturdatum (JJ-MM-TT)
    repeatable: false
    scheme: date-ymd
  - code: b
    pica3_mark: $b
    label: Code (neu, aend oder aufl)
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0595.pdf
  sections:
  - kind: verwendung
    text: Das ZDB-Format führt das Feld als DNB-intern.
