slug: 1101-position-3
name: Füllposition (1101, Position 3)
unlisted: info
codes:
- code: x
  label: Füllzeichen
  source: directory
