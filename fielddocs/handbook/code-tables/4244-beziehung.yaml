slug: 4244-beziehung
name: Art der zeitlichen Beziehung (4244 $b)
unlisted: info
codes:
- code: f
  label: Früherer Titel
  source: directory
- code: s
  label: Späterer Titel
  source: directory
- code: z
  label: Früherer und späterer oder zeitweiser Titel
  source: directory
