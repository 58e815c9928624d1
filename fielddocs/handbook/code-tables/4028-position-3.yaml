slug: 4028-position-3
name: Ringtyp (4028, Position 3)
unlisted: info
codes:
- code: x
  label: Nicht anwendbar
  source: pica4j
- code: '0'
  label: Äußerer Ring
  source: pica4j
- code: '1'
  label: Auszuschließender Ring
  source: pica4j
