slug: 1105-position-2
name: Polarität (1105, Position 2)
unlisted: info
codes:
- code: a
  label: Positiv
  source: directory
- code: b
  label: Negativ
  source: directory
- code: c
  label: Gemischt
  source: directory
- code: u
  label: Unbekannt
  source: directory
