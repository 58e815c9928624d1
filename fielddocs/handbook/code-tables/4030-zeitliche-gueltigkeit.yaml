slug: 4030-zeitliche-gueltigkeit
name: Zeitliche Gültigkeit (4030 und verwandte Felder, $z)
unlisted: info
codes:
- code: e
  label: Früheste Angabe
  source: zdb
- code: f
  label: Frühere Angabe
  source: zdb
