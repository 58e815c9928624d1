pica3: 5100-5199
tag: 041A/00-99
notes:
- title: Bemerkungen in 51X9
  text: Nach dem ZDB-Format wurde `$l` nur bis 2010 verwendet und ist wiederholbar. pica4J und das Feldverzeichnis von 2013 führen es ohne Enddatum und als nicht wiederholbar. Feldbuch lässt beides zu.
versions:
- label: Schlagwortfolgen nach RSWK
  label_en: Subject heading strings (RSWK)
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '689'
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des GND-Satzes
    repeatable: false
    scheme: link
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5
  - code: '8'
    label: Expansion des verknüpften Datensatzes
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5
  - code: a
    pica3_mark: ':'
    label: Schlagwort als Text, gegebenenfalls mit Indikator
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5
    runs_on: true
  - code: '6'
    pica3_mark: '{...}'
    label: Temporäre GND-IDN bei maschineller Übernahme
    repeatable: false
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5
  - code: f
    pica3_mark: $
    label: Permutationsmuster (bis 1. April 2010)
    repeatable: true
    legacy: true
    only_in: 51X8
  - code: e
    pica3_mark: (...)
    label: ISIL der vergebenden Bibliothek
    repeatable: false
    only_in: 51X9
  - code: r
    pica3_mark: '{...}'
    label: ISIL des Verbunds
    repeatable: false
    only_in: 51X9
  - code: g
    pica3_mark: '|'
    label: Systematiknummer (bis 2003)
    repeatable: true
    legacy: true
    only_in: 51X9
  - code: h
    pica3_mark: /
    label: Ländercode (bis 2003)
    repeatable: true
    legacy: true
    only_in: 51X9
  - code: l
    pica3_mark: '[...]'
    label: Bemerkung zur Schlagwortfolge
    repeatable: true
    only_in: 51X9
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5 51X9
    after_link: true
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5 51X9
    after_link: true
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5 51X9
    after_link: true
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
    only_in: 51X0 51X1 51X2 51X3 51X4 51X5 51X9
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5100-5199.pdf
  sections:
  - kind: beschreibung
    text: |-
      Ein Satz kann bis zu zehn Schlagwortfolgen haben. Die dritte Ziffer der Feldnummer zählt die Folge: 510X ist die erste, 519X die zehnte. Die vierte Ziffer bestimmt den Inhalt. In PICA+ bilden beide Ziffern die Okkurrenz, 5112 ist also 041A/12.

      - **51X0 bis 51X4:** das erste bis fünfte Schlagwort der Folge, jedes Feld einmal
      - **51X5:** das sechste bis zehnte Schlagwort; nur dieses Feld wird wiederholt
      - **51X8:** Permutationsmuster, verwendet bis zum 1. April 2010
      - **51X9:** Angaben zur ganzen Folge

      51X6 und 51X7 sind in keiner Quelle beschrieben.

      Ein Schlagwort ist entweder mit der GND verknüpft (`!...!`) oder steht als Text hinter einem Doppelpunkt. Dem Text kann ein Indikator mit Leerzeichen vorangehen, etwa `f` für ein Formschlagwort oder `z` für ein Zeitschlagwort.
  examples:
  - value: '!040110397!'
  - value: 5101 :f Belletristische Darstellung
  - value: 5109 [Kein SW]
