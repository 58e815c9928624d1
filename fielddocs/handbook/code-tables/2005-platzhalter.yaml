slug: 2005-platzhalter
name: Eingabe anstelle der ISSN (2005 $0)
codes:
- code: /n/
  label: Das System vergibt die ISSN
  source: wiki
