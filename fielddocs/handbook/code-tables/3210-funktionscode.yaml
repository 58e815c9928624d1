slug: 3210-funktionscode
name: Funktionscode für die Nebeneintragung (3210, 3211, 3220 $S)
unlisted: info
codes:
- code: a
  label: Nebeneintragung unter diesem Titel
  source: directory
