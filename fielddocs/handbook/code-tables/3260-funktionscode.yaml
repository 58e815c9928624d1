slug: 3260-funktionscode
name: Funktionscode für die Nebeneintragung (3260 $S)
unlisted: info
codes:
- code: a
  label: Nebeneintragung unter dem Sachtitel
  source: pica4j
- code: b
  label: Nebeneintragung mit dem Sachtitel
  source: pica4j
- code: c
  label: Nebeneintragung unter und mit dem Sachtitel
  source: pica4j
