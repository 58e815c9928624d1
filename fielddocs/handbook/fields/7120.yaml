pica3: '7120'
tag: 231@
notes:
- title: Endegruppe und Moving Wall
  text: 'pica4J führt Heft, Tag und Monat der Endegruppe unter den Codes der Beginngruppe und beschreibt die Moving Wall mit Minus genauso wie die mit Plus. Feldbuch folgt in beidem den Angaben zu 7140: Die Endegruppe hat `$o`, `$l` und `$m`, und das Minus bezeichnet den nicht zugänglichen Teil.'
versions:
- label: Bestandsangaben und Lizenzzeiträume in normierter Form
  label_en: Holdings and licence periods in standardised form
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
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
    is_flag: true
  - code: '6'
    pica3_mark: $6
    label: Kennzeichen für einen laufenden Bestand
    repeatable: false
    is_flag: true
  - code: r
    pica3_mark: +Y
    label: 'Moving Wall: Zahl der zugänglichen Jahrgänge'
    repeatable: false
  - code: s
    pica3_mark: -Y
    label: 'Moving Wall: Zahl der nicht zugänglichen Jahrgänge'
    repeatable: false
  - code: '3'
    pica3_mark: +V
    label: 'Moving Wall: Zahl der zugänglichen Bände'
    repeatable: false
  - code: '7'
    pica3_mark: -V
    label: 'Moving Wall: Zahl der nicht zugänglichen Bände'
    repeatable: false
  - code: t
    pica3_mark: +M
    label: 'Moving Wall: Zahl der zugänglichen Monate'
    repeatable: false
  - code: u
    pica3_mark: -M
    label: 'Moving Wall: Zahl der nicht zugänglichen Monate'
    repeatable: false
  - code: z
    pica3_mark: +D
    label: 'Moving Wall: Zahl der zugänglichen Tage'
    repeatable: false
  - code: y
    pica3_mark: -D
    label: 'Moving Wall: Zahl der nicht zugänglichen Tage'
    repeatable: false
  - code: v
    pica3_mark: +I
    label: 'Moving Wall: Zahl der zugänglichen Hefte'
    repeatable: false
  - code: w
    pica3_mark: -I
    label: 'Moving Wall: Zahl der nicht zugänglichen Hefte'
    repeatable: false
  examples:
  - value: $d6$j2008$6
- date: '2013-05-29'
  label: Bestandsangaben in normierter Form
  label_en: Holdings in standardised form
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: d
    pica3_mark: /v
    label: Band (Beginn)
  - code: j
    pica3_mark: /b
    label: Berichtsjahr (Beginn)
  - code: n
    pica3_mark: /V
    label: Band (Ende)
  - code: k
    pica3_mark: /E
    label: Berichtsjahr (Ende)
  - code: '0'
    pica3_mark: ;_
    label: Verkettung mit dem nächsten Zählungsabschnitt
    is_flag: true
  - code: '6'
    pica3_mark: -_
    label: Kennzeichen für einen laufenden Bestand
    repeatable: false
    is_flag: true
