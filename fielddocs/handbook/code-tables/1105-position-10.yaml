slug: 1105-position-10
name: Generation (1105, Position 10)
unlisted: info
codes:
- code: a
  label: Erste Generation (Mutterfilm, Master)
  source: directory
- code: b
  label: Zweite Generation (Dupliziervorlage, Printing Master)
  source: directory
- code: c
  label: Gebrauchskopie
  source: directory
- code: d
  label: Unbekannt (laut Feldverzeichnis 2013)
  source: directory
- code: u
  label: Unbekannt
  source: zdb
- code: v
  label: Verschiedene Generationen
  source: directory
