slug: 8001-material
name: Materialcode des Exemplars (8001 $c)
unlisted: info
codes:
- code: 2a
  label: Papierzustand nicht spezifiziert
  source: directory
- code: 2b
  label: Säurefreies, alterungsbeständiges Papier
  source: directory
- code: 2d
  label: Entsäuertes Papier
  source: directory
- code: 3a
  label: Mikroform, nicht spezifiziert
  source: directory
- code: 3b
  label: Mikroform-Master
  source: directory
- code: 8a
  label: Elektronische Ressource, nicht spezifiziert
  source: directory
- code: 8b
  label: Diskette
  source: directory
- code: 8c
  label: Magnetbandkassette
  source: directory
- code: 8d
  label: Optische Speicherplatte
  source: directory
- code: 8e
  label: Einsteckmodul
  source: directory
- code: 8f
  label: Magnetband
  source: directory
- code: 8g
  label: Computerdatei im Fernzugriff
  source: directory
- code: 8h
  label: Digitalisierungsmaster
  source: directory
