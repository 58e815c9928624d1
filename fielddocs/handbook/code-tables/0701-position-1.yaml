slug: 0701-position-1
name: Selektionsschlüssel (0701, Position 1)
unlisted: info
codes:
- code: a
  label: Datensatz des Bestandsaufbaus, auch Mahnung
  source: wiki
- code: c
  label: Datensatz des Neuerscheinungsdienstes
  source: wiki
- code: d
  label: Hochschulschriften der Reihe H, Bibliografie-Jahrgänge 1972–1993
  source: wiki
- code: f
  label: Fremddaten; in ZDB-Sätzen konvertierte Zeitschriftendaten 1945–1975
  source: wiki
- code: g
  label: Konvertierte Daten zu Hochschulschriften 1945–1970
  source: wiki
- code: h
  label: Konvertierte Zeitschriftendaten 1945–1971 (Frankfurt)
  source: directory
- code: k
  label: Konvertierte Zeitschriftendaten 1972–1975 (Frankfurt)
  source: directory
- code: m
  label: Retro-Datensatz, von externen Dienstleistern konvertiert
  source: directory
- code: n
  label: Altdaten der Bibliografie-Jahrgänge 1976–1993
  source: directory
- code: o
  label: Altdaten 1974–1990 (Leipzig)
  source: directory
- code: q
  label: Desiderat
  source: wiki
- code: r
  label: Konvertierte Daten 1966–1971 (Frankfurt)
  source: directory
- code: s
  label: Konvertierte Daten 1945–1971 (Frankfurt)
  source: directory
- code: t
  label: Altdaten der Bibliografie-Jahrgänge 1972–1975 (Frankfurt)
  source: directory
- code: x
  label: Neukatalogisat, Position 3 in Feld 0500 unbesetzt
  source: directory
