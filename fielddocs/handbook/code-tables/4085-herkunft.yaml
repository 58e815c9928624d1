slug: 4085-herkunft
name: Herkunft der URL (4085 $x)
unlisted: info
codes:
- code: A
  label: Agentur
  source: zdb
- code: C
  label: Archivierung
  source: zdb
- code: D
  label: Digitalisierung
  source: zdb
- code: F
  label: EZB
  source: zdb
- code: G
  label: Aggregator
  source: zdb
- code: H
  label: Verlag
  source: zdb
- code: L
  label: Langzeitarchivierung
  source: zdb
- code: N
  label: Langzeitarchivierung durch eine Nationalbibliothek
  source: zdb
- code: R
  label: Resolving-URL
  source: zdb
- code: T
  label: DBIS-Frontdoor
  source: zdb
