slug: 4260-massnahme
name: Geplante Bestandsschutzmaßnahme (4260 $S)
unlisted: info
codes:
- code: b
  label: Digitalisierung geplant
  source: zdb
- code: c
  label: Entsäuerung geplant
  source: zdb
- code: v
  label: Verfilmung geplant
  source: zdb
