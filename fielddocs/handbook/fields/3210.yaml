pica3: '3210'
tag: 022A
versions:
- label: In der Manifestation verkörpertes Werk
  label_en: Work embodied in the manifestation
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '240'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung (vor RDA)
    repeatable: false
    legacy: true
    code_table: 3210-funktionscode
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Titel des Werks
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Form, Ursprungsort oder andere unterscheidende Eigenschaft
    repeatable: true
  - code: f
    pica3_mark: $f
    label: Datum des Werks
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Besetzung
    repeatable: true
  - code: n
    pica3_mark: $n
    label: Zählung eines Musikwerks oder einer Unterreihe
    repeatable: true
  - code: p
    pica3_mark: $p
    label: Titel der Unterreihe
    repeatable: true
  - code: r
    pica3_mark: $r
    label: 'Tonart (vor RDA: Sprachbezeichnung oder Ordnungshilfe)'
    repeatable: false
  - code: s
    pica3_mark: $s
    label: Version
    repeatable: false
  - code: k
    pica3_mark: $k
    label: 'Auswahl (vor RDA: Fassung, Alternative)'
    repeatable: false
    after_link: true
  - code: o
    pica3_mark: $o
    label: Arrangement oder Transkription
    repeatable: false
    after_link: true
  - code: h
    pica3_mark: $h
    label: Auswahl oder Arrangement (vor RDA)
    repeatable: false
    legacy: true
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/3210.pdf
  sections:
  - kind: beschreibung
    text: |-
      Das Werk wird verknüpft oder als Text erfasst. `$k` und `$o` dürfen auch hinter einer Verknüpfung stehen, in Altdaten ebenso `$h`. Für die Werke einer Zusammenstellung gibt es 3211.

      In MARC 21 wird das Feld zu 240, wenn 3000 oder 3100 besetzt ist, sonst zu 130.
  - kind: altdaten
    text: Vor RDA stand hier der Einheitssachtitel, der die Haupteintragung bestimmte. `$r` wurde in spitzen Klammern erfasst und enthielt die Sprachbezeichnung nach RAK, das Datum einer Verfassung oder eine Ordnungshilfe bei Musikalien und Tonträgern.
  examples:
  - value: '!1046877259!'
  - value: Mamma Mu bygger koja
- date: '2013-05-29'
  label: Einheitssachtitel oder Formalsachtitel für die Haupteintragung
  label_en: Uniform or form title used as main entry
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: S
    pica3_mark: '|...|'
    label: Funktionscode für die Nebeneintragung
    repeatable: false
    code_table: 3210-funktionscode
  - code: a
    pica3_mark: -ohne-
    label: Einheitssachtitel, in Altdaten auch Formalsachtitel
    repeatable: false
  - code: r
    pica3_mark: _<...>
    label: Sprachbezeichnung, Datum einer Verfassung oder Ordnungshilfe
    repeatable: false
  sections:
  - kind: beschreibung
    text: Der Titel wurde ohne eckige Klammern erfasst.
