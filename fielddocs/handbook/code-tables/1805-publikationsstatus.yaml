slug: 1805-publikationsstatus
name: Publikationsstatus (1805)
unlisted: info
codes:
- code: a
  label: Laufend
  source: directory
- code: t
  label: Abgeschlossen
  source: directory
- code: z
  label: Unbekannt
  source: directory
