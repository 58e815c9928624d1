slug: 1105-position-3
name: Format der Mikroform (1105, Position 3)
unlisted: info
codes:
- code: a
  label: 8 mm (Mikrofilm)
  source: directory
- code: d
  label: 16 mm (Mikrofilm)
  source: directory
- code: f
  label: 35 mm (Mikrofilm)
  source: directory
- code: g
  label: 70 mm (Mikrofilm)
  source: directory
- code: h
  label: 105 mm (Mikrofilm)
  source: directory
- code: l
  label: 76,2 × 127 mm (Mikrofiche oder Mikro-opaque)
  source: zdb
- code: m
  label: 101,6 × 152,4 mm (Mikrofiche oder Mikro-opaque)
  source: directory
- code: o
  label: 152,4 × 228,6 mm (Mikrofiche oder Mikro-opaque)
  source: directory
- code: p
  label: 82,55 × 187,325 mm (Mikrofilm-Lochkarte)
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: z
  label: Anderes Format
  source: directory
