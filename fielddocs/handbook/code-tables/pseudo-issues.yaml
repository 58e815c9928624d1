slug: pseudo-issues
name: Pseudoheftnummern
codes:
- code: 94,P01
  label: Begrenzte Medienwerke und Schriftenreihen, die nicht in den bibliografischen Dienstleistungen erscheinen sollen
  source: page
  text: |-
    Die Nummer hält neue Datensätze mit älterem Erscheinungsjahr aus den bibliografischen Dienstleistungen heraus. Sie wird von Hand erfasst und gilt für:

    - Monografien jeder Materialart, auch Germanica und Übersetzungen
    - Schriftenreihen (monografische Reihen)
    - Zeitschriftenstücktitel
    - Loseblattwerke, die nicht mehr erscheinen, gleich aus welchem Jahr
    - Hochschulprüfungsarbeiten
    - Karten

    > **Anmerkung der Handbuchseite:** Für Schriftenreihen wird die Vergabe noch geklärt.

    **Grenzjahr.** Welches Erscheinungsjahr als älter gilt, verschiebt sich an jedem 1. April. Ab April 2016 etwa sollen nur Titel angezeigt werden, die 2013 oder später erschienen sind. Das betrifft Monografien samt Germanica und Übersetzungen, Zeitschriftenstücktitel, Hochschulprüfungsarbeiten und Karten.

    **Neue Schriftenreihen.** Legen Sie eine Schriftenreihe für die DNB neu an und bekommt die Monografie eine Pseudoheftnummer, so bekommt der `Advz`-Satz auch eine. Davon gibt es zwei Ausnahmen:

    - Sie verknüpfen mit einer Schriftenreihe, die schon vorhanden ist.
    - Zugleich liegen Stücke vor, die regulär und ohne Pseudoheftnummer angezeigt werden. Die Schriftenreihe geht dann ebenfalls regulär in die bibliografischen Dienstleistungen ein und erscheint als „Neue Reihe“.

    **Archiviert, aber nicht Sammelgebiet.** Monografische Medien, die außerhalb des Sammelgebiets liegen und dennoch archiviert werden, können die Nummer bei jedem Erscheinungsjahr erhalten. Beispiele sind ausgewählte Werke zum Buch- und Bibliothekswesen, Geschenke und besondere Ausgaben. Zu einer Handbibliothek oder Sondersammlung dürfen sie nicht gehören.
  procedures:
  - title: Ein Erwerbungs- oder ND-Satz (*ac, *am) erhält die Nummer
    steps: |-
      Die Pseudoheftnummer in Feld 2105 eintragen.
      Feld 0599 löschen, falls vorhanden.
      Feld 2100 stehen lassen, falls vorhanden.
- code: 95,P01
  label: Zeitschriften, die nicht in den bibliografischen Dienstleistungen erscheinen sollen; von Ende 1995 bis 2012 Zeitschriften der Handbibliothek
  period: seit 2011 ausschließlich Zeitschriften; Zeitschriften der Handbibliothek von Ende 1995 bis 2012
  source: page
  text: |-
    Seit 2011 steht die Nummer nur noch bei Zeitschriften. Sie wird von Hand erfasst, und zwar:

    - in jedem `*bvz`-Satz ohne WV-Nummer, der gar nicht oder kein zweites Mal angezeigt werden soll
    - in BfB-Aufnahmen von Zeitschriften

    **Ausnahme.** In EF.3/6 ist es üblich, jede für die DNB neue Zeitschrift (`*bvz`) und jede neue Schriftenreihe (`*dvz`) in einer Lieferung der Nationalbibliografie („WV-Heft“) anzuzeigen, wenn sie sich nach RDA katalogisieren lässt. 95,P01 erhält die Titelaufnahme dort nur, wenn beides zutrifft:

    - Ein vorhandener ZDB-Satz nach RAK wird nachgenutzt.
    - Er lässt sich nicht nach RDA umarbeiten, etwa weil das erste Heft fehlt.

    > **Anmerkung der Handbuchseite:** Wie RAK-Aufnahmen angezeigt werden, ist „durch AEN“ wieder in der Diskussion.
  procedures:
  - title: Eine Zeitschrift (*bvz) oder Schriftenreihe (*dvz) erhält die Nummer
    steps: |-
      Die Pseudoheftnummer in Feld 2105 eintragen.
      Feld 0599 löschen, falls vorhanden.
- code: 95,P02
  label: Handbibliothek, ohne Sondersammlungen
  period: seit 2011 ausschließlich Handbibliothek
  source: page
  text: Seit 2011 ist die Nummer den Datensätzen der Handbibliothek vorbehalten; Sondersammlungen erhalten sie nicht. Sie gilt für sämtliche Monografien und Zeitschriften, inländische wie ausländische, und wird von Hand erfasst.
  procedures:
  - title: Ein Erwerbungs- oder ND-Satz (*ac, *am) erhält die Nummer
    steps: |-
      Die Pseudoheftnummer in Feld 2105 eintragen.
      Feld 0599 löschen, falls vorhanden.
      Feld 2100 stehen lassen, falls vorhanden.
  - title: Ein Pflicht- oder Belegexemplar trifft später ein
    steps: |-
      Die Pseudoheftnummer stehen lassen.
      Zusätzlich Feld 0599 erfassen, damit eine Lieferungsnummer entsteht.
- code: 00,P01
  label: Sammlung Exil-Literatur 1933–1945 und Deutsches Exilarchiv 1933–1945, auch Retro-Datensätze des DEA
  source: page
  text: |-
    Die Nummer steht in allen Datensätzen, für Monografien wie für fortlaufende Ressourcen, aus diesen Beständen:

    - Sammlung Exil-Literatur 1933–1945 (Leipzig)
    - Deutsches Exilarchiv 1933–1945 (DEA, Frankfurt am Main), einschließlich seiner Retro-Datensätze

    Erfassen Sie sie in jedem Neukatalogisat. Weitere Felder 2105 mit WV-Nummern oder anderen Pseudoheftnummern dürfen daneben stehen.

    In Feld 0701 lautet der Selektionsschlüssel `x` bei Neukatalogisaten und `m` bei Retro-Datensätzen.
  procedures:
  - title: Ein Pflichtexemplar mit neuem Erscheinungsjahr trifft ein und muss angezeigt werden
    steps: |-
      Die Pseudoheftnummer 00,P01 beibehalten.
      Zusätzlich Feld 0599 mit dem Status „b“ erfassen.
  - title: Ein weiteres Exemplar mit altem Erscheinungsjahr trifft ein
    steps: Beim Update die Pseudoheftnummer 00,P01 beibehalten.
  - title: 'Dublettenbereinigung: Der Datensatz wird gelöscht'
    steps: |-
      Die Pseudoheftnummer 00,P01 in den verbleibenden Datensatz übertragen.
      Den zugehörigen Exemplardatensatz ebenfalls übertragen.
- code: 04,P01
  label: Sammlung des Deutschen Buch- und Schriftmuseums (DBSM), Monografien und Zeitschriften
  period: seit 2005 ausschließlich DBSM
  source: page
  text: |-
    Seit 2005 erhalten ausschließlich Monografien und Zeitschriften des Deutschen Buch- und Schriftmuseums diese Nummer. Geben Sie sie bei jeder Neuerfassung an, und zwar mit ihrer Untergliederung:

    - `04,P01-s-NN` für die Gruppen der Studiensammlungen. 04,P01-s-33 etwa sind die Einbände der Klemmsammlung.
    - `04,P01-f-NN` für die Gruppen der Fachbibliothek. 04,P01-f-21 etwa ist die buchhistorische Fachliteratur der Klemmsammlung.

    So lässt sich jeder Bestand und jede Sammlung des DBSM im Katalog für sich nachweisen.

    Datensätze aus dem Projekt Retrokonversion II haben ein zweites Feld 2105 mit 08,L02.
  procedures:
  - title: Ein Pflichtexemplar mit neuem Erscheinungsjahr trifft ein und muss angezeigt werden
    steps: |-
      Die Pseudoheftnummer 04,P01 beibehalten.
      Zusätzlich Feld 0599 mit dem Status „b“ erfassen.
  - title: Ein weiteres Exemplar mit altem Erscheinungsjahr trifft ein
    steps: Beim Update die Pseudoheftnummer 04,P01 beibehalten.
  - title: 'Dublettenbereinigung: Der Datensatz wird gelöscht'
    steps: |-
      Die Pseudoheftnummer 04,P01 in den verbleibenden Datensatz übertragen.
      Den Exemplardatensatz des DBSM ebenfalls übertragen.
- code: 04,P01-s-12
  holding: Studiensammlungen
  collection: Bibliothek des Börsenvereins der Deutschen Buchhändler
  part: Gruppe Ink (Drucke bis 1500)
  source: page
  parent: 04,P01
- code: 04,P01-s-13
  holding: Studiensammlungen
  collection: Bibliothek des Börsenvereins der Deutschen Buchhändler
  part: Gruppe M (Drucke ab 1501)
  source: page
  parent: 04,P01
- code: 04,P01-s-21
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: mittelalterliche Handschriften
  source: page
  parent: 04,P01
- code: 04,P01-s-22
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Drucke bis 1500
  source: page
  parent: 04,P01
- code: 04,P01-s-23
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Drucke von 1501 bis 1560
  source: page
  parent: 04,P01
- code: 04,P01-s-24
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Drucke von 1561 bis 1800
  source: page
  parent: 04,P01
- code: 04,P01-s-25
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Drucke von 1801 bis 2003
  source: page
  parent: 04,P01
- code: 04,P01-s-41
  holding: Studiensammlungen
  collection: Sammlung Künstlerische Drucke
  part: Drucke von 1913 bis 2003
  source: page
  parent: 04,P01
- code: 04,P01-s-51
  holding: Studiensammlungen
  part: Drucke ab 2004
  source: page
  parent: 04,P01
- code: 04,P01-s-61
  holding: Studiensammlungen
  collection: Sammlung Stiftung Buchkunst
  part: Deutsche Buchkunst
  source: page
  parent: 04,P01
- code: 04,P01-s-62
  holding: Studiensammlungen
  collection: Sammlung Stiftung Buchkunst
  part: Internationale Buchkunststiftung
  source: page
  parent: 04,P01
- code: 04,P01-s-63
  holding: Studiensammlungen
  collection: Sammlung Stiftung Buchkunst
  part: Stiftung Buchkunst
  source: page
  parent: 04,P01
- code: 04,P01-s-31
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Faksimiles
  source: page
  parent: 04,P01
- code: 04,P01-s-32
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Künstlerbücher, originalgraphische Mappenwerke
  source: page
  parent: 04,P01
- code: 04,P01-s-33
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Einbände
  source: page
  parent: 04,P01
- code: 04,P01-s-34
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Kalender
  source: page
  parent: 04,P01
- code: 04,P01-s-35
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: digitale Medien
  source: page
  parent: 04,P01
- code: 04,P01-s-36
  holding: Studiensammlungen
  collection: Klemmsammlung
  part: Orientalia
  source: page
  parent: 04,P01
- code: 04,P01-f-11
  holding: Fachbibliothek
  collection: Bibliothek des Börsenvereins der Deutschen Buchhändler
  part: (außer Gruppen M und Ink)
  source: page
  parent: 04,P01
- code: 04,P01-f-21
  holding: Fachbibliothek
  collection: Klemmsammlung
  part: buchhistorische Fachliteratur
  source: page
  parent: 04,P01
- code: 04,P01-f-11
  meaning: 2
  holding: Fachbibliothek
  collection: Sammlung Künstlerische Drucke
  part: buchhistorische Fachliteratur aus den Beständen der DNBL mit Sonderaufstellung im DBSM
  source: page
  parent: 04,P01
- code: 04,P01-f-31
  label: Bedeutung unbekannt; vermutlich die zweite Bedeutung von 04,P01-f-11
  holding: Fachbibliothek
  legacy: true
  source: data
  parent: 04,P01
- code: 08,L01
  label: Projekt Retrokonversion II, verschiedene Kontingente (ohne DBSM)
  source: page
  text: |-
    Die Nummer kennzeichnet diese Titelkontingente aus dem Projekt Retrokonversion II:

    - SR-Titel
    - Desiderata aus Leipzig und Frankfurt
    - die Sammlung von Titeldrucken der Jahre 1945–1992
    - Musikalien und Tonträger der DNB-L

    | Datensatz | Feld 0500, Position 3 | Feld 7001 |
    |---|---|---|
    | im Regelfall | `l` | `m` |
    | Desiderata | `q` | `q` |

    Trifft zu einem Desiderat später ein Exemplar ein, katalogisieren Sie es nach den heutigen Regeln.
  procedures:
  - title: 'Ein Desiderat trifft ein: Update des Aaq-Satzes'
    steps: |-
      In Feld 0500 die Position 3 löschen.
      Feld 2105 soll mit 94,P01 überschrieben werden.
      Feld 0599 löschen.
      Feld 2260 und/oder Feld 8595 löschen.
      Feld 8034 löschen.
      In Feld 7001 den Selektionsschlüssel auf „x“ setzen.
- code: 10,P01
  label: Alle Handbibliotheksbestände des Deutschen Musikarchivs (DMA)
  period: 2010 eingeführt
  used_from: '2010-01-01'
  source: page
  text: |-
    Die Nummer gibt es seit 2010. Sie bezeichnet eindeutig die Handbibliotheksbestände des DMA, die sich so im Katalog selektieren lassen.

    In Neukatalogisaten erfassen Sie sie von Hand. Ältere Katalogisate haben sie nachträglich erhalten; dort steht in einem zweiten Feld 2105 noch 01,P01.
  procedures:
  - title: Ein Pflicht- oder Belegexemplar trifft später ein
    steps: |-
      Die Pseudoheftnummer stehen lassen.
      Zusätzlich Feld 0599 erfassen, damit eine Lieferungsnummer entsteht.
  - title: 'Dublettenbereinigung: Der Datensatz wird gelöscht'
    steps: |-
      Die Pseudoheftnummer 10,P01 in den verbleibenden Datensatz übertragen.
      Den Exemplardatensatz des DMA ebenfalls übertragen.
- code: 01,P01
  label: Frühere Katalogisate des DMA; steht neben 10,P01
  period: vor der Einführung von 10,P01
  legacy: true
  used_until: '2009-12-31'
  source: page
- code: 08,L02
  label: Datensätze des DBSM aus dem Projekt Retrokonversion II; steht neben 04,P01
  legacy: true
  source: page
- code: 94,P06
  label: Frankfurter Zettelkatalog I
  legacy: true
  source: wiki
- code: 94,P07
  label: Frankfurter Zettelkatalog II
  legacy: true
  source: wiki
- code: 00,L01
  label: Leipziger Katalog 1913–1973
  legacy: true
  source: wiki
- code: 04,L01
  label: Leipziger Germanica und Übersetzungen 1974–1990
  legacy: true
  source: wiki
- code: 94,P02
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 94,P03
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 94,P04
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 94,P05
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 12,L01
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 12,L02
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 99,V01
  label: Bedeutung unbekannt
  legacy: true
  source: data
- code: 04,F01
  label: Bedeutung unbekannt
  legacy: true
  source: data
