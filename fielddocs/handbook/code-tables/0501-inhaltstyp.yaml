slug: 0501-inhaltstyp
name: Inhaltstyp nach RDA (0501)
unlisted: warning
codes:
- code: cod
  label: Computerdaten
  source: zdb
- code: cop
  label: Computerprogramm
  source: zdb
- code: crd
  label: kartografischer Datensatz
  source: zdb
- code: crf
  label: kartografische dreidimensionale Form
  source: zdb
- code: cri
  label: kartografisches Bild
  source: zdb
- code: crm
  label: kartografisches bewegtes Bild
  source: zdb
- code: crn
  label: kartografische taktile dreidimensionale Form
  source: zdb
- code: crt
  label: kartografisches taktiles Bild
  source: zdb
- code: ntm
  label: Noten
  source: zdb
- code: ntv
  label: Bewegungsnotation
  source: zdb
- code: prm
  label: aufgeführte Musik
  source: zdb
- code: snd
  label: Geräusche
  source: zdb
- code: spw
  label: gesprochenes Wort
  source: zdb
- code: sti
  label: unbewegtes Bild
  source: zdb
- code: tcf
  label: taktile dreidimensionale Form
  source: zdb
- code: tci
  label: taktiles Bild
  source: zdb
- code: tcm
  label: taktile Noten
  source: zdb
- code: tcn
  label: taktile Bewegungsnotation
  source: zdb
- code: tct
  label: taktiler Text
  source: zdb
- code: tdf
  label: dreidimensionale Form
  source: zdb
- code: tdi
  label: zweidimensionales bewegtes Bild
  source: zdb
- code: tdm
  label: dreidimensionales bewegtes Bild
  source: zdb
- code: txt
  label: Text
  source: zdb
- code: xxx
  label: Sonstige
  source: zdb
- code: zzz
  label: nicht spezifiziert
  source: zdb
