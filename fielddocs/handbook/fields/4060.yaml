pica3: '4060'
tag: 034D
notes:
- title: Bedeutung von $c und $d
  text: pica4J nennt `$b`, `$c` und `$d` gleichlautend „Dateiumfang“. In den Katalogdaten enthält `$d` jedoch Zeitangaben wie „80 min“ oder „00:13:00“. Für `$c` gibt es dort keinen Beleg.
versions:
- label: Umfang
  label_en: Extent
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '300'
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
  - code: a
    pica3_mark: -ohne-
    label: Umfang, Zahl der Einheiten, spezifische Materialbenennung
    repeatable: false
  - code: b
    pica3_mark: _((...))
    label: Dateiumfang
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Weitere Umfangsangabe
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Weitere Umfangsangabe, etwa die Dauer
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4060.pdf
  examples:
  - value: 94 S.
  - value: Aufführungsmaterial$d00:13:00
