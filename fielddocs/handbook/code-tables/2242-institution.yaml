slug: 2242-institution
name: Institution (2242 $S)
unlisted: info
codes:
- code: b
  label: BNB
  source: directory
- code: c
  label: Casalini Libri
  source: directory
- code: e
  label: ekz
  source: directory
- code: g
  label: BNF
  source: directory
- code: l
  label: Library of Congress
  source: zdb
- code: o
  label: OCLC
  source: zdb
