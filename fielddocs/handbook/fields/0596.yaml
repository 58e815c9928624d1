pica3: 0596
tag: 009M
versions:
- label: Kennzeichnung für Mahnungen
  label_en: Claim status
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: '..._:_'
    label: Datum (JJ-MM-TT)
    repeatable: false
    scheme: date-ymd
  - code: b
    pica3_mark: -ohne-
    label: Mahnstatus
    repeatable: false
  - code: z
    pica3_mark: $z
    label: ILN
    repeatable: false
