slug: 7133-zugriffsrecht
name: Zugriffsrecht (7133 $a)
unlisted: info
codes:
- code: a
  label: Zugriff nur im Haus (domain)
  source: pica4j
- code: b
  label: Unbeschränkter Zugriff (free)
  source: pica4j
- code: c
  label: Kein Zugriff möglich (blocked)
  source: pica4j
- code: d
  label: Zugriff im Haus und für zugelassene weitere Nutzer (domain+)
  source: pica4j
- code: q
  label: Zugriff gesperrt
  source: pica4j
