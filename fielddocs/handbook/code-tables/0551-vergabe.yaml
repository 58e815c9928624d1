slug: 0551-vergabe
name: Art der Levelvergabe (0551)
unlisted: info
codes:
- code: i
  label: Level durch intellektuelle Änderung erreicht
  source: zdb
- code: m
  label: Level durch maschinelle Änderung erreicht
  source: zdb
