slug: 4213-fruehester-titel
name: Frühester Haupttitel (4213 $z)
unlisted: info
codes:
- code: e
  label: Frühester Haupttitel
  source: pica4j
