slug: 1101-position-5
name: Abmessungen (1101, Position 5)
unlisted: info
codes:
- code: a
  label: 3 1/2 Zoll
  source: directory
- code: e
  label: 12 Zoll
  source: directory
- code: g
  label: 4 3/4 Zoll oder 12 cm
  source: directory
- code: i
  label: 1 1/8 × 2 3/8 Zoll
  source: directory
- code: j
  label: 3 7/8 × 2 1/2 Zoll
  source: directory
- code: n
  label: Nicht anwendbar
  source: directory
- code: o
  label: 5 1/4 Zoll
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: v
  label: 8 Zoll
  source: directory
- code: x
  label: Füllzeichen
  source: directory
- code: z
  label: Andere
  source: directory
