slug: 2005-exportcode
name: Exportcode (2005 $p)
unlisted: info
codes:
- code: exi
  label: Zur Lieferung an das Internationale ISSN-Zentrum
  source: zdb
