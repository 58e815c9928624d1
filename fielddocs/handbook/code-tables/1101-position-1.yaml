slug: 1101-position-1
name: Materialart (1101, Position 1)
unlisted: info
codes:
- code: c
  label: Elektronische Ressource
  source: directory
