slug: 1105-position-9
name: Emulsion des Films (1105, Position 9)
unlisted: info
codes:
- code: a
  label: Silberhalogenid
  source: directory
- code: b
  label: Diazo
  source: directory
- code: c
  label: Vesikularfilm
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: v
  label: Verschieden
  source: directory
- code: x
  label: Nicht anwendbar
  source: directory
- code: z
  label: Andere
  source: directory
