slug: 4715-textart
name: Textart nach ONIX (4715 $c)
unlisted: info
codes:
- code: '01'
  label: Inhaltstext
  source: marc
- code: '02'
  label: Kurzbeschreibung
  source: marc
- code: '03'
  label: Ausführliche Beschreibung
  source: marc
- code: '04'
  label: Inhaltsverzeichnis
  source: marc
- code: '07'
  label: Rezension
  source: marc
- code: 08
  label: Rezension (Auszug)
  source: marc
- code: 09
  label: Werbliche Überschrift
  source: marc
- code: '10'
  label: Zitat aus einer vorhergehenden Besprechung
  source: marc
- code: '11'
  label: Autorenkommentar
  source: marc
- code: '12'
  label: Beschreibung für Leser
  source: marc
