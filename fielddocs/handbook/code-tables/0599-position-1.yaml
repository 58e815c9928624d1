slug: 0599-position-1
name: Status (0599, Position 1)
unlisted: info
codes:
- code: a
  label: Bereit zur Anzeige
  source: directory
- code: b
  label: Publikation im Haus, in Bearbeitung
  source: directory
- code: c
  label: Meldung für den Neuerscheinungsdienst
  source: directory
- code: d
  label: Zu löschender Datensatz
  source: directory
- code: e
  label: Erwerbungsdatensatz
  source: directory
- code: f
  label: Interimistischer Datensatz, Monografie eingegangen
  source: directory
- code: g
  label: Gravierende Korrektur (ZDB)
  source: zdb
- code: k
  label: Lizenzfreie Online-Ressource wird kostenpflichtig (ZDB)
  source: zdb
- code: o
  label: Ablieferung einer Netzpublikation
  source: directory
- code: u
  label: Umlenkung (ZDB)
  source: zdb
- code: v
  label: Umlenkung von DNB-Sätzen
  source: directory
- code: x
  label: Füllzeichen
  source: directory
- code: z
  label: Rumpfdatensatz (ZDB, nur als zd oder zu)
  source: zdb
