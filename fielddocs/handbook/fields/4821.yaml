pica3: '4821'
tag: 220C
versions:
- label: Statistik, Geschäftsgänge, Wert und Verwendung des Exemplars
  label_en: Statistics, workflows, value and use of the copy
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Anzahl
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Aktionscode
    repeatable: false
  - code: l
    pica3_mark: $l
    label: Lieferant
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Materialart
    repeatable: false
  - code: q
    pica3_mark: $q
    label: Quelle der Wertermittlung
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Teil
    repeatable: false
  - code: w
    pica3_mark: $w
    label: Wert mit Währung
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Geschäftsgangstyp oder Zweck
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
  - code: E
    pica3_mark: $E
    label: Abschließendes Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
  - code: K
    pica3_mark: $K
    label: Kommentar
    repeatable: false
  - code: N
    pica3_mark: $N
    label: Nutzerkennung
    repeatable: false
- date: '2013-05-29'
  label: Wertentwicklung des Exemplars (Buch- und Schriftmuseum)
  label_en: Change in value of the copy (Museum of Books and Writing)
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: q
    pica3_mark: $q
    label: Quelle der Wertermittlung
    repeatable: false
  - code: w
    pica3_mark: $w
    label: Wert mit Währung
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Zweck der Wertermittlung
    repeatable: false
  - code: D
    pica3_mark: $d
    label: Datum der Wertermittlung
    repeatable: false
  - code: K
    pica3_mark: $k
    label: Kommentar
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Teil
    repeatable: false
