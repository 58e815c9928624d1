slug: 1698-status
name: Status der Prüfung (1698)
unlisted: info
codes:
- code: M
  label: Treffer (Match)
  source: directory
- code: N
  label: Kein Treffer (New)
  source: directory
- code: O
  label: Kein Treffer, wird nicht in die ZDB eingespielt
  source: directory
- code: P
  label: Möglicher Treffer (Possible Match)
  source: directory
- code: U
  label: Sonderfall (Unknown)
  source: directory
