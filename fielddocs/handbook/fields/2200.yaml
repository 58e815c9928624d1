pica3: '2200'
tag: 007C
versions:
- label: CODEN
  label_en: CODEN
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '030'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: CODEN
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2200.pdf
  sections:
  - kind: beschreibung
    text: 'Ein CODEN hat fünf oder sechs Stellen und wird großgeschrieben. Vier Buchstaben stammen von den Wortanfängen des Titels, der fünfte liegt zwischen A und F. Am Ende steht ein Prüfzeichen: ein Buchstabe oder eine Ziffer von 2 bis 9.'
