pica3: 4180-4182
tag: 036F/00-02
versions:
- label: Gezählte Schriftenreihe (Verknüpfung)
  label_en: Numbered series (link)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '490'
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
  - code: a
    pica3_mark: -ohne-
    label: Titel der Schriftenreihe in Ansetzungsform (aus Altdaten)
    repeatable: false
  - code: e
    label: Weiterer Titelteil (aus Altdaten; nur in den Katalogdaten belegt)
  - code: l
    pica3_mark: _;_
    label: Bandzählung in Vorlageform, ggf. mit Unterreihe
    repeatable: false
    runs_on: true
    after_link: true
  sections:
  - kind: verwendung
    text: 4180, 4181 und 4182 verknüpfen mit der ersten, zweiten und dritten Schriftenreihe. Eine abweichende Vorlageform steht in 4170 bis 4172.
  - kind: altdaten
    text: Konvertierte Sätze können statt der Verknüpfung den Titel der Schriftenreihe in `$a` enthalten. Fehlt dann 4170, gilt dieser Titel zugleich als Vorlageform.
  examples:
  - value: '#510551#!015250849! ; 10551'
  - value: '#41078#Fischer-Taschenbücher ; 1078'
  - value: Breitkopf & Härtels Partitur-Bibliothek ; Nr. 3864
