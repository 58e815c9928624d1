slug: 0701-zugriffsrechte
name: Zugriffsrechte (0701, wie in 7133)
unlisted: info
codes:
- code: a
  label: Zugriff nur im Haus (domain)
  source: directory
- code: b
  label: Unbeschränkter Zugriff (free)
  source: directory
- code: c
  label: Kein Zugriff möglich (blocked)
  source: directory
- code: d
  label: Zugriff im Haus und für zugelassene weitere Nutzer (domain+)
  source: directory
- code: q
  label: Zugriff gesperrt
  source: directory
