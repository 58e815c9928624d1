pica3: '0501'
tag: 002C
notes:
- title: crf und crn sind in den Quellen vertauscht
  text: Die Codeliste der ZDB gibt crn für die taktile und crf für die nicht taktile kartografische dreidimensionale Form an, das ZDB-Format umgekehrt. Die Tabelle folgt der Codeliste.
versions:
- label: Inhaltstyp (RDA)
  label_en: Content type (RDA)
  wording: short
  source: pica4J; ZDB-Format; Codelisten der ZDB; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Inhaltstyp als Text
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Inhaltstyp als Code
    repeatable: false
    code_table: 0501-inhaltstyp
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs (rdacontent)
    repeatable: false
  - code: '3'
    pica3_mark: $3
    label: Umschreibung
    repeatable: false
  - code: X
    pica3_mark: $X
    label: Zuordnung
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0501.pdf
  examples:
  - value: Text$btxt
  - value: gesprochenes Wort$bspw
