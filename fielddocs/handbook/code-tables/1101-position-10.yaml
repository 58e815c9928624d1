slug: 1101-position-10
name: Anzahl der Dateiformate (1101, Position 10)
unlisted: info
codes:
- code: a
  label: Ein Dateiformat
  source: directory
- code: m
  label: Mehrere Dateiformate
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
