pica3: '4700'
tag: 047A
versions:
- label: Bearbeiterzeichen und Bemerkungen zur Titelaufnahme
  label_en: Cataloguer's initials and notes on the record
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Herkunftskennung
    repeatable: false
    code_table: 4700-herkunft
  - code: a
    pica3_mark: -ohne-
    label: Bearbeiterzeichen
    repeatable: false
  - code: d
    pica3_mark: '#'
    label: Vermerk Sammelgebiet (SG) oder Nichtsammelgebiet (NSG)
    repeatable: false
  - code: e
    pica3_mark: ++
    label: Begründung des Sammelgebietsvermerks
    repeatable: false
  - code: c
    pica3_mark: '*'
    label: Bemerkungen zur Titelaufnahme
    repeatable: false
    runs_on: true
  - code: f
    pica3_mark: '****'
    label: Frühere Verlagsorte aus maschineller Datenübernahme
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Steuerung des Geschäftsgangs (Code)
    repeatable: false
  - code: h
    pica3_mark: $h
    label: Steuerung des Geschäftsgangs (Text)
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4700.pdf
  sections:
  - kind: verwendung
    text: Internes Feld der DNB, das sie auch in der ZDB für ihre Bemerkungen nutzt.
  - kind: altdaten
    text: 'Bei Zeitschriften wurden `$d` und `$e` nur bis zum 1. März 2007 belegt. In älteren ZDB-Sätzen kann die Herkunftskennung fehlen. Was dort früher in Feld 4201 stand, folgt in `$c` hinter ` ## ` und hat kein eigenes Unterfeld.'
  examples:
  - value: '|PE|*Parallelverknüpfung wurde automatisch erstellt'
