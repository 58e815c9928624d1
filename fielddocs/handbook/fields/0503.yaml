pica3: '0503'
tag: 002E
notes:
- title: ha und hg sind in der Codeliste widersprüchlich
  text: 'Die Codeliste der ZDB vertauscht die beiden Codes an einer Stelle. Die Tabelle folgt dem ZDB-Format: ha ist die Mikrofilmlochkarte, hg der lichtundurchlässige Mikrofiche.'
versions:
- label: Datenträgertyp (RDA)
  label_en: Carrier type (RDA)
  wording: short
  source: pica4J; ZDB-Format; Codelisten der ZDB; Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Datenträgertyp als Text
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Datenträgertyp als Code
    repeatable: false
    code_table: 0503-datentraegertyp
  - code: '2'
    pica3_mark: $2
    label: Quelle des Begriffs (rdacarrier)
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
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0503.pdf
  examples:
  - value: Band$bnc
  - value: Online-Ressource$bcr
