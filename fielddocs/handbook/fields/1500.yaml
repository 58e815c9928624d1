pica3: '1500'
tag: 010@
versions:
- label: Sprache des Textes und des Originals
  label_en: Language of the text and of the original
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: true
  marc21: '041'
  lenient: true
  subfields:
  - code: a
    pica3_mark: /1
    label: Sprache des Textes
    repeatable: true
    scheme: language
    code_table: sprachen
  - code: c
    pica3_mark: /3
    label: Sprache des Originals
    repeatable: true
    scheme: language
    code_table: sprachen
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1500.pdf
  sections:
  - kind: beschreibung
    text: Jede Sprache wird mit drei Kleinbuchstaben nach ISO 639-2 (DIN 2335) codiert.
  examples:
  - value: /1ger/1eng
  - value: /1eng/3ger
