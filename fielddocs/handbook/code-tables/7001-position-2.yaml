slug: 7001-position-2
name: Füllzeichen (7001, Position 2)
unlisted: info
codes:
- code: x
  label: Füllzeichen
  source: directory
