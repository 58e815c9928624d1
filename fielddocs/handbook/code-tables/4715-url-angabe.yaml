slug: 4715-url-angabe
name: Angabe zur URL (4715 $e)
unlisted: info
codes:
- code: '1'
  label: Intern
  source: directory
- code: '2'
  label: Extern
  source: directory
- code: '9'
  label: Feld soll gelöscht werden
  source: directory
