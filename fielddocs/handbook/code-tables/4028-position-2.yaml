slug: 4028-position-2
name: Genauigkeit der Koordinaten (4028, Position 2)
unlisted: info
codes:
- code: c
  label: Ungenaue Angaben
  source: pica4j
- code: g
  label: Genaue Angaben
  source: pica4j
