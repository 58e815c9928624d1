slug: 1105-position-8
name: Farbe (1105, Position 8)
unlisted: info
codes:
- code: a
  label: Monochrom
  source: directory
- code: b
  label: Farbig
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: v
  label: Wechselnd
  source: directory
