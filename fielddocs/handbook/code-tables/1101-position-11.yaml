slug: 1101-position-11
name: Messskalen zur Qualitätssicherung (1101, Position 11)
unlisted: info
codes:
- code: a
  label: Nicht vorhanden
  source: directory
- code: n
  label: Nicht anwendbar
  source: directory
- code: p
  label: Vorhanden
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
