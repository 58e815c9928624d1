slug: 0502-medientyp
name: Medientyp nach RDA (0502)
unlisted: warning
codes:
- code: c
  label: Computermedien
  source: zdb
- code: e
  label: stereografisch
  source: zdb
- code: g
  label: projizierbar
  source: zdb
- code: h
  label: Mikroform
  source: zdb
- code: n
  label: ohne Hilfsmittel zu benutzen
  source: zdb
- code: p
  label: mikroskopisch
  source: zdb
- code: s
  label: audio
  source: zdb
- code: v
  label: video
  source: zdb
- code: x
  label: sonstige
  source: zdb
- code: z
  label: nicht spezifiziert
  source: zdb
