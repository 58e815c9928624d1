slug: 7001-position-3
name: Nutzung in der Handbibliothek (7001, Position 3)
unlisted: info
codes:
- code: h
  label: Handbibliotheksexemplar
  source: directory
- code: p
  label: Pflichtexemplar, das auch der Handbibliothek dient
  source: directory
