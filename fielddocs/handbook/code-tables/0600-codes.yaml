slug: 0600-codes
name: Code-Angaben (0600)
unlisted: info
codes:
- code: ab
  label: Altbestand (nur DMA)
  source: pica4j
- code: ad
  label: DFG-geförderte Allianzlizenz
  source: wiki
- code: ag
  label: Aggregatordatenbank
  source: wiki
- code: al
  label: Allianzlizenz
  source: wiki
- code: as
  label: Tonträger in Plattenform
  source: marc
- code: at
  label: Unselbstständiger Teil
  period: seit März 2009
  source: wiki
- code: cc
  label: Tonkassette
  source: marc
- code: co
  label: Konferenzpublikation
  source: wiki
- code: cs
  label: Mini-CD, 8 cm (nur DMA)
  source: pica4j
- code: di
  label: Dissertation oder Habilitationsschrift, zusätzliche Anzeige in Reihe H
  source: wiki
- code: dm
  label: Digitalisierungsmaster
  source: pica4j
- code: ee
  label: Erscheinen eingestellt (nur DNB)
  source: zdb
- code: ep
  label: Elektronische Publikation (nur DMA)
  source: pica4j
- code: es
  label: Entsäuertes Papier
  source: zdb
- code: fn
  label: Zeitungsähnliches Periodikum oder früher Zeitung
  source: pica4j
- code: fp
  label: Früher Zeitschrift oder zeitschriftenartige Reihe
  source: pica4j
- code: fr
  label: Früher Schriftenreihe
  source: pica4j
- code: ge
  label: Geschenk (nur DMA)
  source: pica4j
- code: gv
  label: GVL-Auftragsnummer, GEMA-Materialien (nur DMA)
  source: pica4j
- code: im
  label: Import (nur DMA)
  source: pica4j
- code: ka
  label: Kauf (nur DMA)
  source: pica4j
- code: ks
  label: Weder säurefreies noch alterungsbeständiges Papier
  source: zdb
- code: kt
  label: Karte
  source: zdb
- code: la
  label: 'Langzeitarchivierung elektronischer Ressourcen; im DMA: limitierte, gezählte Auflage'
  source: pica4j
- code: ld
  label: Layoutgetreue Digitalisierung
  source: pica4j
- code: lf
  label: Unselbstständiger Teil eines fortlaufenden Sammelwerks
  source: marc
- code: li
  label: Hinweis auf weiterführende Literaturangaben
  legacy: true
  source: pica4j
- code: lm
  label: Leihmaterial (nur DMA)
  source: pica4j
- code: lo
  label: Loseblattausgabe
  source: marc
- code: m1
  label: Partitur (nur DMA)
  source: pica4j
- code: m2
  label: Stimmen (nur DMA)
  source: pica4j
- code: m3
  label: Klavierauszug (nur DMA)
  source: pica4j
- code: m4
  label: Studienpartitur (nur DMA)
  source: pica4j
- code: m5
  label: Chorpartitur (nur DMA)
  source: pica4j
- code: md
  label: Multimedia (nur DMA)
  source: pica4j
- code: mg
  label: Zusammengeführt („merged“)
  source: zdb
- code: mk
  label: Medienkombination (nur DMA)
  source: pica4j
- code: mm
  label: 'Mikroformmaster; bei Musiktonträgern: Tonträger in Plattenform'
  source: zdb
- code: mp
  label: MP3-Format (nur DMA)
  source: pica4j
- code: ms
  label: Maxi-Single, CD-Maxi-Single (nur DMA)
  source: pica4j
- code: mt
  label: Musiktonträger
  source: pica4j
- code: mu
  label: Musikalien und Liederbücher aus der Retrokonversion der DMA-Handbibliothek
  source: pica4j
- code: mw
  label: Mehrbändiges Werk
  source: pica4j
- code: na
  label: Niedrige Auflage (nur DMA)
  source: pica4j
- code: nb
  label: Retrokonversion des DMA, nicht im Bestand
  source: pica4j
- code: ne
  label: Nicht erschienen (nur DMA)
  source: pica4j
- code: nh
  label: Nicht im Handel erschienen, auch Promo-Copy (nur DMA)
  source: pica4j
- code: nk
  label: Nationalkonsortium
  source: pica4j
- code: nl
  label: 'Nationallizenz; im DMA: nicht lieferbar'
  source: pica4j
- code: np
  label: Netzpublikation (nur DMA)
  source: pica4j
- code: nt
  label: Noten
  source: pica4j
- code: nv
  label: Vorlage nennt keine Bestellnummer (nur DMA)
  source: pica4j
- code: nw
  label: Neu („new“)
  source: zdb
- code: öb
  label: Relevant für Öffentliche Bibliotheken
  legacy: true
  source: pica4j
- code: pa
  label: Parlamentaria
  source: pica4j
- code: pb
  label: Parallele Ausgaben
  source: pica4j
- code: pd
  label: Picture Disc (nur DMA)
  source: pica4j
- code: pn
  label: Andere Ausgabe
  source: pica4j
- code: pt
  label: Paket-Titelaufnahme, Paketzugehörigkeit
  source: pica4j
- code: pu
  label: Pay-per-use-Datenbank
  source: pica4j
- code: ra
  label: 'Reihe A: Monografien und Periodika des Verlagsbuchhandels'
  source: pica4j
- code: rb
  label: 'Reihe B: Monografien und Periodika außerhalb des Verlagsbuchhandels'
  source: pica4j
- code: rc
  label: 'Reihe C: Karten'
  source: pica4j
- code: rg
  label: 'Reihe G, Teil 1: fremdsprachige Germanica'
  period: 1992 bis 2003
  legacy: true
  source: pica4j
- code: rh
  label: 'Reihe H: Hochschulprüfungsarbeiten'
  source: pica4j
- code: rm
  label: 'Reihe M: Musikalien und Musikschriften'
  source: pica4j
- code: ro
  label: 'Reihe O: Netzpublikationen'
  period: seit Bibliografie-Jahrgang 2010
  source: pica4j
- code: rs
  label: Restitutionsbestand vorhanden
  source: pica4j
- code: rt
  label: 'Reihe T: Musiktonträger'
  source: pica4j
- code: ru
  label: Übersetzung eines deutschsprachigen Werks
  source: pica4j
- code: sa
  label: Super-Audio-CD (nur DMA)
  source: pica4j
- code: sf
  label: Säurefreies, alterungsbeständiges Papier
  source: zdb
- code: si
  label: Säurefreies oder säurearmes Papier
  source: marc
- code: sm
  label: Sekundäre Mikroform
  period: bis zum Umstieg auf RDA
  legacy: true
  source: zdb
- code: sp
  label: Tonaufzeichnung
  source: marc
- code: sw
  label: Software
  source: pica4j
- code: tl
  label: Transliterierte Aufnahme
  source: marc
- code: tm
  label: Teil-Musik
  source: pica4j
- code: tt
  label: Sprachtonträger
  source: zdb
- code: uk
  label: Kongressschrift
  source: marc
- code: ul
  label: Unselbstständige Literatur aus der Retrokonversion der DMA-Handbibliothek
  source: pica4j
- code: un
  label: Unveränderte Neuauflage (nur DMA)
  source: pica4j
- code: vb
  label: Videodisk
  source: marc
- code: vh
  label: Videokassette
  source: marc
- code: vi
  label: Videopublikation
  source: zdb
- code: vo
  label: Vorläufige Aufnahme (nur DMA)
  source: pica4j
- code: vt
  label: Verfilmte Tageszeitung (nur DNB)
  source: zdb
- code: wk
  label: Webclient-Katalogisat (maschinell vergeben)
  source: pica4j
- code: wl
  label: Weblog
  source: pica4j
- code: zt
  label: Zeitung
  source: zdb
- code: zz
  label: Selektionscode für die zusätzliche Anzeige in Reihe M
  source: pica4j
