slug: 1101-position-14
name: Qualität der Konversion (1101, Position 14)
unlisted: info
codes:
- code: a
  label: Zugang für Nutzer
  source: directory
- code: n
  label: Nicht anwendbar
  source: directory
- code: p
  label: Bestandserhaltung
  source: directory
- code: r
  label: Ersatz des Originals
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
