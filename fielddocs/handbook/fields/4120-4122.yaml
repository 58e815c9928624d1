pica3: 4120-4122
tag: 036M/00-02
versions:
- label: Gezählte Schriftenreihe der Sekundärausgabe (Verknüpfung)
  label_en: Numbered series of the secondary edition (link)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '533'
  lenient: true
  subfields:
  - code: x
    pica3_mark: '#...#'
    label: Bandzählung in Sortierform
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: l
    pica3_mark: _;_
    label: Bandzählung in Vorlageform, ggf. mit Unterreihe
    repeatable: false
    runs_on: true
    after_link: true
  sections:
  - kind: verwendung
    text: 4120, 4121 und 4122 verknüpfen mit der ersten, zweiten und dritten Schriftenreihe.
