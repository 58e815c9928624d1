slug: 5050-erfassungsart
name: Erfassungsart (5050 und 5550 $E)
unlisted: info
codes:
- code: a
  label: Aus der Ablieferung übernommen
  source: directory
- code: i
  label: Intellektuell vergeben
  source: directory
- code: m
  label: Maschinell gebildet
  source: directory
- code: p
  label: Aus einer Parallelausgabe übernommen
  source: directory
