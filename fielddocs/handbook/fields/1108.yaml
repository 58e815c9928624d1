pica3: '1108'
tag: 011F
versions:
- label: Copyright-, Vertriebs- und Herstellungsdatum
  label_en: Copyright, distribution and manufacture date
  wording: short
  source: pica4J; ZDB-Format; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Jahr in Sortierform (vierstellig)
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Abschließendes Jahr in Sortierform (vierstellig)
    repeatable: false
  - code: n
    pica3_mark: $n
    label: Copyright- oder Phonogrammdatum in Vorlageform
    repeatable: false
  - code: o
    pica3_mark: $o
    label: Vertriebsdatum in Vorlageform
    repeatable: false
  - code: p
    pica3_mark: $p
    label: Herstellungsdatum in Vorlageform
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1108.pdf
  examples:
  - value: 2019$n© 2019
  - value: 2016$n© 2016
