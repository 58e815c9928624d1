slug: 1101-position-13
name: Grad der Komprimierung (1101, Position 13)
unlisted: info
codes:
- code: a
  label: Nicht komprimiert
  source: directory
- code: b
  label: Verlustfrei komprimiert
  source: directory
- code: d
  label: Mit Verlust komprimiert
  source: directory
- code: m
  label: Mehrere Komprimierungsarten
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: x
  label: Füllzeichen
  source: directory
