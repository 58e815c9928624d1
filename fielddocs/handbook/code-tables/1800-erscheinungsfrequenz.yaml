slug: 1800-erscheinungsfrequenz
name: Erscheinungsfrequenz (1800)
unlisted: info
codes:
- code: d
  label: Täglich
  source: zdb
- code: t
  label: Drei- bis fünfmal wöchentlich
  source: zdb
- code: c
  label: Zweimal wöchentlich
  source: zdb
- code: w
  label: Wöchentlich
  source: zdb
- code: j
  label: Dreimal im Monat
  source: zdb
- code: e
  label: Vierzehntäglich
  source: zdb
- code: s
  label: Halbmonatlich
  source: zdb
- code: m
  label: Monatlich
  source: zdb
- code: b
  label: Alle zwei Monate
  source: zdb
- code: q
  label: Vierteljährlich
  source: zdb
- code: i
  label: Dreimal im Jahr
  source: zdb
- code: f
  label: Halbjährlich
  source: zdb
- code: a
  label: Jährlich
  source: zdb
- code: g
  label: Alle zwei Jahre
  source: zdb
- code: h
  label: Alle drei Jahre
  source: zdb
- code: z
  label: Unregelmäßig oder sonstige Erscheinungsweise
  source: zdb
