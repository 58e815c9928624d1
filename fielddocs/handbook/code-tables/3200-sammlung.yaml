slug: 3200-sammlung
name: Sammlungsvermerk (3200 $b)
unlisted: info
codes:
- code: S
  label: Sammlung
  source: directory
