pica3: '4028'
tag: 037H
versions:
- label: Koordinaten von Karten
  label_en: Coordinates of cartographic material
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '034'
  lenient: true
  subfields:
  - code: A
    pica3_mark: -ohne-
    label: Indikator für Darstellung, Genauigkeit und Ringtyp
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Westlichster Längengrad
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Östlichster Längengrad
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Nördlichster Breitengrad
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Südlichster Breitengrad
    repeatable: false
  - code: j
    pica3_mark: $j
    label: Deklination, nördliche Grenze
    repeatable: false
  - code: k
    pica3_mark: $k
    label: Deklination, südliche Grenze
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Rektaszension, östliche Grenze
    repeatable: false
  - code: n
    pica3_mark: $n
    label: Rektaszension, westliche Grenze
    repeatable: false
  - code: p
    pica3_mark: $p
    label: Äquinoktium
    repeatable: false
  - code: r
    pica3_mark: $r
    label: Entfernung zur Erde
    repeatable: false
  - code: s
    pica3_mark: $s
    label: Breitengrad des G-Rings
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Längengrad des G-Rings
    repeatable: false
  - code: x
    pica3_mark: $x
    label: Anfangsdatum
    repeatable: false
  - code: y
    pica3_mark: $y
    label: Enddatum
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Name des außerirdischen Körpers
    repeatable: false
  - code: u
    pica3_mark: $u
    label: URI
    repeatable: true
  - code: S
    pica3_mark: $S
    label: ISIL der Referenzdatei
    repeatable: false
  - code: '0'
    pica3_mark: $0
    label: Identifikationsnummer in der Referenzdatei
    repeatable: false
  - code: '2'
    pica3_mark: $2
    label: Quelle
    repeatable: false
  - code: v
    pica3_mark: $v
    label: Bemerkungen
    repeatable: false
  - code: '3'
    pica3_mark: $3
    label: Nähere Bestimmung der Koordinaten
    repeatable: false
  positions:
  - subfield: A
    start: 1
    end: 1
    label: Darstellung
    code_table: 4028-position-1
  - subfield: A
    start: 2
    end: 2
    label: Genauigkeit
    code_table: 4028-position-2
  - subfield: A
    start: 3
    end: 3
    label: Ringtyp
    code_table: 4028-position-3
- date: '2013-05-29'
  label: Geografische Koordinaten von Karten
  label_en: Geographic coordinates of cartographic material
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Indikator für Darstellung und Genauigkeit
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Westlichster Längengrad
    repeatable: false
  - code: e
    pica3_mark: $e
    label: Östlichster Längengrad
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Nördlichster Breitengrad
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Südlichster Breitengrad
    repeatable: false
  - code: '2'
    pica3_mark: '[...]'
    label: Quelle
    repeatable: false
  - code: b
    pica3_mark: _*
    label: Ergänzende Angaben
    repeatable: false
