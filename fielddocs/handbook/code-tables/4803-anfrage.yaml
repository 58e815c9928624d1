slug: 4803-anfrage
name: Art der Anfrage (4803 $a)
unlisted: info
codes:
- code: anf
  label: Inhaltliche Anfrage
  source: pica4j
- code: ev
  label: Anfrage zum Erscheinungsverlauf
  source: pica4j
- code: unl
  label: Unleserlicher Scan
  source: pica4j
