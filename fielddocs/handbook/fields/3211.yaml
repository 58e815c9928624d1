pica3: '3211'
tag: 022A/01
notes:
- title: Zwei Steuerzeichen für $r
  text: 'Das DNB-Wiki führt `$r` zweimal auf: in spitzen Klammern für die Ordnungshilfe, die mit RDA entfallen ist, und mit dem Steuerzeichen `$r` für die Tonart. In PICA+ ist beides dasselbe Unterfeld. Feldbuch schreibt immer `$r`.'
versions:
- label: Titel des (Teil-)Werks bei Zusammenstellungen
  label_en: Title of a work or part in a compilation
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '730'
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
    label: Titel des (Teil-)Werks
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Form, Ursprungsort oder andere unterscheidende Eigenschaft
    repeatable: true
  - code: f
    pica3_mark: $f
    label: Datum des (Teil-)Werks
    repeatable: false
  - code: m
    pica3_mark: $m
    label: Besetzung
    repeatable: true
  - code: n
    pica3_mark: $n
    label: Zählung eines Musikwerks oder eines Teils
    repeatable: true
  - code: p
    pica3_mark: $p
    label: Titel eines Teils oder einer Abteilung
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
  index_keys:
  - key: TIT/TIE
    subfield: $9, $a, $f, $g, $k, $m, $n, $o, $p, $r
    routine: wortweise
    source: wiki
  - key: TST/TSE
    subfield: $a
    routine: phrasenweise
    source: wiki
  type_rules:
  - pattern: '*f'
    usage: forbidden
    source: wiki
  - pattern: '*b*z'
    usage: forbidden
    source: wiki
  - pattern: '*d*z'
    usage: forbidden
    source: wiki
  - pattern: '*'
    usage: allowed
    source: wiki
  links:
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/3211
  sections:
  - kind: verwendung
    text: Ausgeschlossen sind die Satzart `*f` (auch `*fxm`) und die Sätze der ZDB, deren Format das Feld nicht belegt. Alle anderen Satzarten dürfen es haben.
  - kind: beschreibung
    text: Enthält eine Ressource mehrere Werke oder Teilwerke, nennt dieses Feld jeweils eines davon. `$s`, `$k` und `$o` beschreiben die Expression.
  - kind: ausfuehrungsbestimmungen
    text: Eine Verknüpfung mit dem Satz des (Teil-)Werks in der GND ist obligatorisch. `$k` und `$o` dürfen hinter der Verknüpfung stehen.
  - kind: altdaten
    text: Vor RDA stand hier ein Einheitssachtitel, der nicht die Haupteintragung bestimmte. `$r` enthielt die Sprachbezeichnung nach RAK oder, bei gleichnamigen Gesetzen, die Gebietskörperschaft; `$k` nannte eine Fassung oder Alternative. `$S` und `$h` werden seit dem Umstieg auf RDA nicht mehr belegt.
  examples:
  - value: '!950777153!'
- date: '2013-05-29'
  label: Einheitssachtitel ohne Haupteintragung
  label_en: Uniform title not used as main entry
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
    label: Einheitssachtitel
    repeatable: false
  - code: r
    pica3_mark: _<...>
    label: Sprachbezeichnung oder Gebietskörperschaft bei Gesetzen
    repeatable: false
  sections:
  - kind: beschreibung
    text: Fehlten 3000 und 3100, entstand die Nebeneintragung von selbst. Andernfalls musste `$S` sie anfordern.
