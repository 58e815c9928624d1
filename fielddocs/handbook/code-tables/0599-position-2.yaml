slug: 0599-position-2
name: Ergänzung zum Status (0599, Position 2)
unlisted: info
codes:
- code: d
  label: Rumpfdatensatz nach Löschung (ZDB, nur als zd)
  source: zdb
- code: i
  label: Mögliche Dublette nach ISBN-Abgleich
  source: directory
- code: k
  label: Freigabe für den Neuerscheinungsdienst
  source: directory
- code: m
  label: Mahnvorgang eingeleitet (Monografien)
  source: directory
- code: s
  label: Netzpublikation abgeliefert, bereit zur Sacherschließung
  source: directory
- code: u
  label: Rumpfdatensatz nach Umlenkung (ZDB, nur als zu)
  source: zdb
- code: v
  label: Ersterfassung für den Neuerscheinungsdienst
  source: directory
- code: w
  label: Erwerbung vorübergehend zurückgestellt (Monografien)
  source: directory
- code: z
  label: Zurzeit gesperrt
  source: directory
