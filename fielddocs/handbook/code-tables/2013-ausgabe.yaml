slug: 2013-ausgabe
name: Art der parallelen Ausgabe (2013 $S)
unlisted: info
codes:
- code: a
  label: Ausgabe auf einem anderen Datenträger
  source: zdb
- code: o
  label: Online-Ausgabe
  source: zdb
- code: p
  label: Druckausgabe
  source: zdb
- code: f
  label: Fehlerhafte ISSN der parallelen Ausgabe
  source: zdb
