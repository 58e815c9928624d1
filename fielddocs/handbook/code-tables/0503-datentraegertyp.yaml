slug: 0503-datentraegertyp
name: Datenträgertyp nach RDA (0503)
unlisted: warning
codes:
- code: ca
  label: Magnetbandcartridge
  source: zdb
- code: cb
  label: Computerchip-Cartridge
  source: zdb
- code: cd
  label: Computerdisk
  source: zdb
- code: ce
  label: Computerdisk-Cartridge
  source: zdb
- code: cf
  label: Magnetbandkassette
  source: zdb
- code: ch
  label: Magnetbandspule
  source: zdb
- code: ck
  label: Speicherkarte
  source: zdb
- code: cr
  label: Online-Ressource
  source: zdb
- code: cz
  label: Sonstige Computermedien
  source: zdb
- code: eh
  label: Stereobild
  source: zdb
- code: es
  label: Stereografische Disk
  source: zdb
- code: ez
  label: Sonstige stereografische Datenträger
  source: zdb
- code: gc
  label: Filmstreifen-Cartridge
  source: zdb
- code: gd
  label: Filmstreifen für Einzelbildvorführung
  source: zdb
- code: gf
  label: Filmstreifen
  source: zdb
- code: gs
  label: Dia
  source: zdb
- code: gt
  label: Overheadfolie
  source: zdb
- code: ha
  label: Mikrofilmlochkarte
  source: zdb
- code: hb
  label: Mikrofilm-Cartridge
  source: zdb
- code: hc
  label: Mikrofilmkassette
  source: zdb
- code: hd
  label: Mikrofilmspule
  source: zdb
- code: he
  label: Mikrofiche
  source: zdb
- code: hf
  label: Mikrofichekassette
  source: zdb
- code: hg
  label: Lichtundurchlässiger Mikrofiche
  source: zdb
- code: hh
  label: Mikrofilmstreifen
  source: zdb
- code: hj
  label: Mikrofilmrolle
  source: zdb
- code: hz
  label: Sonstige Mikroformen
  source: zdb
- code: mc
  label: Filmdose
  source: zdb
- code: mf
  label: Filmkassette
  source: zdb
- code: mo
  label: Filmrolle
  source: zdb
- code: mr
  label: Filmspule
  source: zdb
- code: mz
  label: Sonstige projizierbare Bilder
  source: zdb
- code: na
  label: Rolle
  source: zdb
- code: nb
  label: Blatt
  source: zdb
- code: nc
  label: Band
  source: zdb
- code: nn
  label: Flipchart
  source: zdb
- code: 'no'
  label: Karte
  source: zdb
- code: nr
  label: Gegenstand
  source: zdb
- code: nz
  label: Sonstige Datenträger, die ohne Hilfsmittel zu benutzen sind
  source: zdb
- code: pp
  label: Objektträger
  source: zdb
- code: pz
  label: Sonstige Mikroskop-Anwendungen
  source: zdb
- code: sd
  label: Audiodisk
  source: zdb
- code: se
  label: Phonographenzylinder
  source: zdb
- code: sg
  label: Audiocartridge
  source: zdb
- code: si
  label: Tonspurspule
  source: zdb
- code: sq
  label: Notenrolle
  source: zdb
- code: ss
  label: Audiokassette
  source: zdb
- code: st
  label: Tonbandspule
  source: zdb
- code: sz
  label: Sonstige Tonträger
  source: zdb
- code: vc
  label: Videocartridge
  source: zdb
- code: vd
  label: Videodisk
  source: zdb
- code: vf
  label: Videokassette
  source: zdb
- code: vr
  label: Videobandspule
  source: zdb
- code: vz
  label: Sonstige Videodatenträger
  source: zdb
- code: zu
  label: nicht spezifiziert
  source: zdb
