slug: 4720-herkunftsformat
name: Herkunftsformat (4720 $S)
unlisted: info
codes:
- code: o
  label: ONIX
  source: directory
- code: x
  label: XMetaDiss
  source: directory
