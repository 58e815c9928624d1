slug: 2241-verbund
name: Bibliotheksverbund (2241 $S)
unlisted: info
codes:
- code: a
  label: Bibliotheksverbund Berlin-Brandenburg
  source: directory
- code: d
  label: Nordrhein-Westfälischer Bibliotheksverbund
  source: directory
- code: e
  label: Hessisches Bibliotheksinformationssystem
  source: directory
- code: f
  label: Südwestdeutscher Bibliotheksverbund
  source: directory
- code: g
  label: Bibliotheksverbund Bayern
  source: directory
- code: h
  label: Gemeinsamer Bibliotheksverbund
  source: directory
