slug: 1101-position-2
name: Spezifische Materialbenennung (1101, Position 2)
unlisted: info
codes:
- code: a
  label: Magnetbandkartusche
  source: directory
- code: b
  label: Einsteckmodul
  source: directory
- code: c
  label: Optische Diskette
  source: directory
- code: f
  label: Magnetbandkassette
  source: directory
- code: h
  label: Magnetbandspule
  source: directory
- code: j
  label: Diskette
  source: directory
- code: m
  label: Magneto-optischer Datenträger (etwa MO-Disk, Mini-Disk)
  source: directory
- code: o
  label: Optischer Datenträger (etwa CD-ROM, DVD)
  source: directory
- code: r
  label: Online-Ressource
  source: directory
- code: u
  label: Nicht spezifiziert
  source: directory
- code: x
  label: Füllzeichen
  source: directory
- code: z
  label: Andere
  source: directory
