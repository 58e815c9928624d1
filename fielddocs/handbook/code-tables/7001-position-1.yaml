slug: 7001-position-1
name: Art oder Herkunft des Datensatzes (7001, Position 1)
unlisted: info
codes:
- code: a
  label: Datensatz des Bestandsaufbaus (Erwerbung), auch Mahnung
  source: wiki
- code: c
  label: Datensatz des Neuerscheinungsdienstes
  source: wiki
- code: d
  label: Hochschulschriften der Reihe H, Bibliografie-Jahrgänge 1972–1993
  source: wiki
- code: f
  label: Fremddaten; in ZDB-Sätzen auch konvertierte Zeitschriftendaten 1945–1975
  source: wiki
- code: g
  label: Konvertierte Hochschulschriftendaten (RHS) 1945–1970
  source: wiki
- code: h
  label: Konvertierte Zeitschriftendaten 1945–1971 (Frankfurt)
  source: directory
- code: k
  label: Konvertierte Zeitschriftendaten 1972–1975 (Frankfurt)
  source: directory
- code: l
  label: Exemplarsatz soll gelöscht werden (Änderungsverfahren der ZDB)
  source: directory
- code: m
  label: Von externen Dienstleistern konvertierte Daten
  source: directory
- code: n
  label: Altdaten der Bibliografie-Jahrgänge 1976–1993
  source: directory
- code: o
  label: Altdaten 1974–1990 (Leipzig)
  source: directory
- code: q
  label: Desiderat (Retrokonversion II)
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
- code: u
  label: Bestand nach Umlenkung mehrfach vorhanden (Änderungsverfahren der ZDB)
  source: directory
- code: x
  label: Position 3 von Feld 0500 ist nicht besetzt
  source: directory
