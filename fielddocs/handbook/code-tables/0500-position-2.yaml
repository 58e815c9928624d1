slug: 0500-position-2
name: Bibliografische Erscheinungsform (0500, Position 2)
unlisted: warning
codes:
- code: a
  label: Einbändiges Werk
  source: directory
- code: b
  label: Zeitschrift oder zeitschriftenartige Reihe
  source: directory
- code: c
  label: Mehrbändiges begrenztes Werk
  source: directory
- code: d
  label: Schriftenreihe oder Sammlung
  source: directory
- code: e
  label: Teil mit abhängigem Titel
  legacy: true
  source: marc
- code: E
  label: Mehrbändiger Stücktitel in einem mehrbändigen begrenzten Werk
  source: directory
- code: f
  label: Unselbstständiger Teil (Band, Heft) von mehrbändigem Werk oder Zeitschrift
  source: directory
- code: F
  label: Einbändiger Stücktitel von mehrbändigem Werk oder Zeitschrift
  source: directory
- code: l
  label: Zeitschriftenartikel oder Zeitschriftenheft
  period: seit März 2009
  source: directory
- code: m
  label: Mailboxsatz (nur mit a an Position 1)
  source: zdb
- code: p
  label: Zeitschrift mit Einzelbandaufführung
  period: bis 01.03.2007
  legacy: true
  source: directory
- code: s
  label: Unselbstständiger Teil einer Monografie
  source: marc
- code: v
  label: Verkürzte Bandaufführung als Untersatz (DNB Frankfurt)
  period: 1972 bis Mitte 1984
  legacy: true
  source: directory
