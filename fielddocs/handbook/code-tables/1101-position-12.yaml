slug: 1101-position-12
name: Vorgängermedium oder Quelle (1101, Position 12)
unlisted: info
codes:
- code: a
  label: Vom Original aufgenommen
  source: directory
- code: b
  label: Von einer Mikroform aufgenommen
  source: directory
- code: c
  label: Von einer Computerdatei aufgenommen
  source: directory
- code: d
  label: Von einer anderen Vorlage (keiner Mikroform) aufgenommen
  source: directory
- code: m
  label: Gemischte Vorlage
  source: directory
- code: n
  label: Nicht anwendbar
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
