slug: 0500-position-4
name: Zuordnung des Datensatzes (0500, Position 4)
unlisted: info
codes:
- code: h
  label: Historischer Tonträger
  source: pica4j
- code: l
  label: Leihmaterial (Bonner Katalog)
  source: pica4j
- code: m
  label: Deutsches Musikarchiv
  source: pica4j
- code: o
  label: Zeitschriftenartikel
  period: seit März 2009
  source: directory
- code: s
  label: Datensatz ohne Bestand in der DNB
  source: directory
- code: z
  label: Datensatz im ZDB-Bestand
  source: directory
