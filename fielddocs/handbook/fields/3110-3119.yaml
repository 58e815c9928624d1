pica3: 3110-3119
tag: 029F/00-09
former_pica3: 3120-3129
versions:
- label: Weitere Körperschaften und Konferenzen
  label_en: Further corporate bodies and conferences
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '710'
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
    label: Kennzeichen der maschinellen Verknüpfung
    repeatable: false
    code_table: 3000-maschinell-verknuepft
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: '6'
    pica3_mark: '{...}'
    label: Temporäre GND-IDN bei maschineller Übernahme
    repeatable: false
    after_link: true
  - code: a
    pica3_mark: -ohne-
    label: Name der Körperschaft
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zur Hauptkörperschaft
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  - code: x
    pica3_mark: _<...>
    label: Ordnungshilfe zur Abteilung
    repeatable: true
  - code: B
    pica3_mark: $B
    label: Beziehungskennzeichnung (Text)
    repeatable: true
    after_link: true
  - code: '4'
    pica3_mark: $4
    label: Beziehungskennzeichnung (Code)
    repeatable: true
    after_link: true
    code_table: 3000-beziehungskennzeichnung
  - code: y
    pica3_mark: $y
    label: Standardidentifikator
    repeatable: true
    after_link: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
    after_link: true
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
    after_link: true
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
    after_link: true
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/3110.pdf
  sections:
  - kind: beschreibung
    text: |-
      3110 ist wiederholbar und nennt weitere geistige Schöpfer, Mitwirkende und sonstige Körperschaften oder Konferenzen. 3119, ebenfalls wiederholbar, nimmt Namen aus Fremddaten auf. 3111 bis 3118 stehen je einmal für die zweite bis neunte Sekundärkörperschaft.

      Der Name wird entweder mit einem Satz der GND (Tb, Tf oder Tg) verknüpft oder als Text erfasst. Die Ordnungshilfe in spitzen Klammern ist hinter dem Namen `$c`, hinter einer Abteilung `$x`. Eine Konferenz geht in MARC 21 nach 711.
  - kind: altdaten
    text: Das Feldverzeichnis von 2013 führt die Felder unter den Nummern 3120 bis 3129. Nach einem Vermerk in pica4J entfallen 3111 bis 3118.
  examples:
  - value: '!004189663!$BHerausgebendes Organ$4isb'
  - value: '|m|!1065495552!$BVerlag$4pbl'
  - value: 3119 Redaktionsteam Verlag an der Ruhr$BSonstige$4oth
- date: '2013-05-29'
  label: Sekundärkörperschaften
  label_en: Secondary corporate bodies
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: a
    pica3_mark: -ohne-
    label: Name der Körperschaft
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zur Hauptkörperschaft
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  - code: x
    pica3_mark: _<...>
    label: Ordnungshilfe zur Abteilung
    repeatable: true
  sections:
  - kind: beschreibung
    text: 3120 bis 3128 nannten die erste bis neunte Sekundärkörperschaft. Wiederholbar war nur 3129, für alle weiteren.
