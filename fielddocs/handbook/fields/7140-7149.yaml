pica3: 7140-7149
tag: 231L
counter: 00-09
versions:
- label: Lizenzzeiträume in normierter Form
  label_en: Licence periods in standardised form
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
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
    label: Berichts-, Erscheinungs- oder Lizenzjahr (Beginn)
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
    label: Berichts-, Erscheinungs- oder Lizenzjahr (Ende)
  - code: '0'
    pica3_mark: ;_
    label: Verkettung mit dem nächsten Zählungsabschnitt
    is_flag: true
  - code: '6'
    pica3_mark: '-'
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
  - code: x
    label: Interne Feldzählung
    repeatable: false
  sections:
  - kind: beschreibung
    text: Die Zahl einer Moving Wall wird dreistellig angegeben.
