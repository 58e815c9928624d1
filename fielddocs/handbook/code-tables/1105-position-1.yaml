slug: 1105-position-1
name: Materialart (1105, Position 1)
unlisted: info
codes:
- code: a
  label: Mikrofilm-Lochkarte
  source: directory
- code: b
  label: Mikrofilm-Cartridge
  source: directory
- code: c
  label: Mikrofilm-Kassette
  source: directory
- code: d
  label: Mikrofilmspule
  source: directory
- code: e
  label: Mikrofiche (Mikroplanfilm)
  source: directory
- code: f
  label: Mikrofiche-Kassette
  source: directory
- code: g
  label: Mikro-opaque (etwa Microcard)
  source: directory
- code: h
  label: Mikrofilmstreifen
  source: directory
- code: j
  label: Mikrofilm-Jacket
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: z
  label: Andere
  source: directory
