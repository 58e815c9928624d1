slug: 1101-position-4
name: Farbe (1101, Position 4)
unlisted: info
codes:
- code: a
  label: Einfarbig
  source: directory
- code: b
  label: Schwarzweiß
  source: directory
- code: c
  label: Mehrfarbig
  source: directory
- code: g
  label: Graustufen
  source: directory
- code: m
  label: Gemischt
  source: directory
- code: n
  label: Nicht anwendbar
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
- code: z
  label: Andere
  source: directory
