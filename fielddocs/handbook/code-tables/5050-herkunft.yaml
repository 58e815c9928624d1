slug: 5050-herkunft
name: Herkunft (5050 und 5550 $H)
unlisted: info
codes:
- code: dnb
  label: Von der DNB maschinell erzeugt
  source: directory
- code: mrc
  label: In MARC 21 abgeliefert
  source: directory
- code: onx
  label: In ONIX abgeliefert
  source: directory
- code: wbf
  label: Über das Webformular abgeliefert
  source: directory
- code: xmp
  label: In XMetaDissPlus abgeliefert
  source: directory
