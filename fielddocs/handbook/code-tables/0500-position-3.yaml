slug: 0500-position-3
name: Status der Beschreibung (0500, Position 3)
unlisted: info
codes:
- code: a
  label: Provisorischer Datensatz (Bestelldatensatz)
  source: directory
- code: B
  label: Mögliche Dublette, vorübergehend markiert (siehe Feld 1698)
  source: pica4j
- code: c
  label: Datensatz des Neuerscheinungsdienstes
  source: directory
- code: d
  label: Hochschulschriften der Reihe H, Bibliografie-Jahrgänge 1972–1993
  source: directory
- code: f
  label: Fremddaten (etwa Netzpublikationen, Edition Corvey)
  source: directory
- code: g
  label: Konvertierte Daten zu Hochschulschriften 1945–1970
  source: directory
- code: h
  label: Konvertierte Zeitschriftendaten 1945–1965 (Frankfurt)
  source: directory
- code: i
  label: EP-Image im Bereitstellungssystem (nur mit l an Position 2)
  source: directory
- code: k
  label: Konvertierte Zeitschriftendaten 1966–1971 (Frankfurt)
  source: directory
- code: l
  label: Konvertierte Daten 1913–1973 (Leipzig)
  source: directory
- code: m
  label: Mahnung (nur bei Monografien)
  source: directory
- code: n
  label: Altdaten der Bibliografie-Jahrgänge 1976–1993
  source: directory
- code: o
  label: Altdaten 1974–1990 (Leipzig)
  source: directory
- code: q
  label: 'Bibliografische Meldung ohne Exemplar; in der ZDB: nicht erschienen'
  source: directory
- code: r
  label: Konvertierte Daten 1945–1965 (Frankfurt)
  source: directory
- code: s
  label: Konvertierte Daten 1966–1971 (Frankfurt)
  source: directory
- code: t
  label: Altdaten der Bibliografie-Jahrgänge 1972–1975 (Frankfurt)
  source: directory
- code: v
  label: Korrekturberechtigungsstatus im ZDB-Bestand
  source: directory
- code: w
  label: Konvertierte Daten der Handbibliothek des Deutschen Musikarchivs
  source: directory
- code: x
  label: Füllzeichen
  source: directory
