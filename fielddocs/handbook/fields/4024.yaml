pica3: '4024'
tag: 031N
versions:
- label: Zählung fortlaufender Ressourcen in maschinenlesbarer Form
  label_en: Numbering of serials in machine-readable form
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '363'
  lenient: true
  subfields:
  - code: d
    pica3_mark: $d
    label: Band (Beginn)
    repeatable: true
  - code: e
    pica3_mark: $e
    label: Heft (Beginn)
    repeatable: true
  - code: b
    pica3_mark: $b
    label: Tag (Beginn)
    repeatable: true
  - code: c
    pica3_mark: $c
    label: Monat (Beginn)
    repeatable: true
  - code: j
    pica3_mark: $j
    label: Berichtsjahr (Beginn)
    repeatable: true
  - code: n
    pica3_mark: $n
    label: Band (Ende)
    repeatable: true
  - code: o
    pica3_mark: $o
    label: Heft (Ende)
    repeatable: true
  - code: l
    pica3_mark: $l
    label: Tag (Ende)
    repeatable: true
  - code: m
    pica3_mark: $m
    label: Monat (Ende)
    repeatable: true
  - code: k
    pica3_mark: $k
    label: Berichtsjahr (Ende)
    repeatable: true
  - code: '0'
    pica3_mark: $0
    label: Verkettung mit dem nächsten Zählungsabschnitt
    repeatable: true
  - code: '6'
    pica3_mark: $6
    label: Kennzeichen für eine laufende Zählung
    repeatable: true
    is_flag: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4024.pdf
  sections:
  - kind: beschreibung
    text: Ein Zählungsabschnitt besteht aus einer Beginngruppe und gegebenenfalls einer Endegruppe. `$0` schließt den nächsten Abschnitt an. Ein leeres `$6` bedeutet, dass die Zählung weiterläuft. Als Text steht die Zählung in 4025.
  examples:
  - value: $j1998/99$k1998/2001
  - value: $d2$j1886/87$n42$k1923/24
  - value: $j2012$6
- date: '2013-05-29'
  label: Normierter Erscheinungsverlauf
  label_en: Standardised numbering of a serial
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: f
    pica3_mark: /s
    label: Bandbezeichnung (Beginn)
  - code: d
    pica3_mark: /v
    label: Band (Beginn)
  - code: e
    pica3_mark: /a
    label: Heft (Beginn)
  - code: b
    pica3_mark: /d
    label: Tag (Beginn)
  - code: c
    pica3_mark: /m
    label: Monat (Beginn)
  - code: j
    pica3_mark: /b
    label: Berichtsjahr (Beginn)
  - code: g
    pica3_mark: /k
    label: Kommentar (Beginn)
  - code: n
    pica3_mark: /V
    label: Band (Ende)
  - code: o
    pica3_mark: /A
    label: Heft (Ende)
  - code: l
    pica3_mark: /D
    label: Tag (Ende)
  - code: m
    pica3_mark: /M
    label: Monat (Ende)
  - code: k
    pica3_mark: /E
    label: Berichtsjahr (Ende)
  - code: q
    pica3_mark: /K
    label: Kommentar (Ende)
  - code: '0'
    pica3_mark: ;_
    label: Verkettung mit dem nächsten Zählungsabschnitt
  - code: '6'
    pica3_mark: '-'
    label: Kennzeichen für eine laufende Zählung
    is_flag: true
