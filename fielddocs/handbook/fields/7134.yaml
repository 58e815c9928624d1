pica3: '7134'
tag: 209L
versions:
- label: Dokument-, Lizenz- und Preistyp
  label_en: Document, licence and price type
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Codierte Angaben
    repeatable: false
  - code: b
    pica3_mark: '#'
    label: Lizenztyp (Code)
    repeatable: false
  - code: c
    pica3_mark: +
    label: Preistyp (Code)
    repeatable: false
  - code: d
    pica3_mark: '*'
    label: Kommentar
    repeatable: false
