slug: 7131-url
name: Angabe zur URL (7131 $e)
unlisted: info
codes:
- code: '1'
  label: Intern
  source: pica4j
- code: '2'
  label: Extern
  source: pica4j
- code: '9'
  label: Feld soll gelöscht werden (manuell vergeben)
  source: pica4j
