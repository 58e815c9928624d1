slug: 1105-position-4
name: Verkleinerungsrate (1105, Position 4)
unlisted: info
codes:
- code: a
  label: Niedrig
  source: directory
- code: b
  label: Standard (16- bis 30-fach)
  source: directory
- code: c
  label: Hoch (31- bis 60-fach)
  source: directory
- code: d
  label: Sehr hoch (61- bis 90-fach)
  source: directory
- code: e
  label: Extrem hoch (ab 91-fach)
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: v
  label: Verschieden
  source: directory
