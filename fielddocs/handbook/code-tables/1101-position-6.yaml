slug: 1101-position-6
name: Ton (1101, Position 6)
unlisted: info
codes:
- code: a
  label: Mit Ton
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
