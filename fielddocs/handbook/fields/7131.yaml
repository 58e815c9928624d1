pica3: '7131'
tag: 209R
versions:
- label: Adresse einer Datei mit Angaben zum Inhalt (Exemplar)
  label_en: Address of a file describing the content (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: u
    pica3_mark: =u_
    label: URL
    repeatable: false
  - code: a
    pica3_mark: =a_
    label: Sprache
    repeatable: false
  - code: b
    pica3_mark: =b_
    label: Dateiformat
    repeatable: false
  - code: c
    pica3_mark: =c_
    label: Textart (ONIX-Code)
    repeatable: false
  - code: d
    pica3_mark: =d_
    label: Herkunft
    repeatable: false
  - code: e
    pica3_mark: =e_
    label: Angabe zur URL (Code)
    repeatable: false
    code_table: 7131-url
  - code: y
    pica3_mark: =y_
    label: Linktext
    repeatable: false
