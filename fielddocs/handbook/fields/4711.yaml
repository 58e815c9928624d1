pica3: '4711'
tag: 047R
versions:
- label: Rechteklärung und urheberrechtlicher Status
  label_en: Rights clearance and copyright status
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: j
    pica3_mark: $j
    label: Beginn der Schutzfrist
    repeatable: false
  - code: s
    pica3_mark: $s
    label: Status der Rechteklärung
    repeatable: false
  - code: k
    pica3_mark: $k
    label: Strukturierter Kommentar zum Status
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Freitext
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4711.pdf
  examples:
  - value: $j1533$sa
  - value: $sk$killu
  - value: $sj
