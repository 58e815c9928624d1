slug: 3000-maschinell-verknuepft
name: Kennzeichen der maschinellen Verknüpfung ($S)
unlisted: info
codes:
- code: m
  label: Maschinell verknüpft
  source: pica4j
