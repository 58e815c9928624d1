slug: 4233-archivierung
name: Stand der Langzeitarchivierung (4233 $0)
unlisted: info
codes:
- code: a
  label: Langzeitarchivierung gewährleistet
  source: zdb
- code: b
  label: Langzeitarchivierung beabsichtigt
  source: zdb
- code: c
  label: Langzeitarchivierung nicht beabsichtigt
  source: zdb
- code: e
  label: Langzeitarchivierung teilweise gewährleistet
  source: zdb
- code: l
  label: Langzeitarchivierung
  source: zdb
- code: n
  label: Langzeitarchivierung nicht möglich
  source: zdb
- code: v
  label: Langzeitarchivierung beabsichtigt
  source: zdb
