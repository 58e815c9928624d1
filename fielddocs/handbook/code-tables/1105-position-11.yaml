slug: 1105-position-11
name: Trägermaterial (1105, Position 11)
unlisted: info
codes:
- code: a
  label: Sicherheitsträger aus Polyester
  source: directory
- code: b
  label: Sicherheitsträger aus Acetat (Triacetat)
  source: directory
- code: c
  label: Kein Sicherheitsträger (etwa Cellulosenitrat)
  source: directory
- code: u
  label: Unbekannt
  source: directory
- code: v
  label: Verschieden
  source: directory
- code: x
  label: Nicht anwendbar
  source: directory
