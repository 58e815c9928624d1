slug: 4028-position-1
name: Darstellung der Koordinaten (4028, Position 1)
unlisted: info
codes:
- code: a
  label: Analog
  source: pica4j
- code: d
  label: Dezimal
  source: pica4j
