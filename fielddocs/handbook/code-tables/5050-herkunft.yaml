slug: 5050-herkunft
name: Herkunft (5050 und 5550 $H)
unlisted: info
codes:
- code: dnb
  label: von der DNB maschinell erzeugt
  source: directory
- code: mrc
  label: in MARC 21 abgeliefert
  source: directory
- code: onx
  label: in ONIX abgeliefert
  source: directory
- code: wbf
  label: über das Webformular abgeliefert
  source: directory
- code: xmp
  label: in XMetaDissPlus abgeliefert
  source: directory
