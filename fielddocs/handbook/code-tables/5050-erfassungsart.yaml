slug: 5050-erfassungsart
name: Erfassungsart (5050 und 5550 $E)
unlisted: info
codes:
- code: a
  label: aus der Ablieferung übernommen
  source: directory
- code: i
  label: intellektuell vergeben
  source: directory
- code: m
  label: maschinell gebildet
  source: directory
- code: p
  label: aus einer Parallelausgabe übernommen
  source: directory
