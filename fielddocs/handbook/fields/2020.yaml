pica3: '2020'
tag: 004F
versions:
- label: ISMN (Internationale Standard-Musikalien-Nummer)
  label_en: ISMN (International Standard Music Number)
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: ISMN mit Bindestrichen
    repeatable: false
    scheme: ismn
    wrong_values_in: '2029'
  - code: c
    pica3_mark: (...)
    label: Kommentar zur ISMN
    repeatable: false
  - code: f
    pica3_mark: -ohne-
    label: Bindeart, Bezugsbedingungen, Preis und Sonstiges
    repeatable: false
  index_keys:
  - key: NUM/ISM
    subfield: $0
    routine: Nummern
    source: wiki
  type_rules:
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
  - kind: zdb
    url: https://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2020.pdf
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/2020
  sections:
  - kind: verwendung
    text: Ausgeschlossen sind nur die Satzarten `*b*z` und `*d*z`. Bei fortlaufenden Ressourcen belegt nur die DNB das Feld; für sie und für integrierende Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Hier steht die ISMN, die für die Ressource gilt, gegebenenfalls mit Kommentar, Bindeart und Preis. Prüfziffer und Bindestriche müssen stimmen; eine formal falsche ISMN gehört in Feld 2029.

      Seit Januar 2008 hat die ISMN 13 Ziffern: das Präfix `979-0`, das sie von einer ISBN abhebt, die Nummer des Verlags, die Nummer der Notenausgabe und die Prüfziffer. Die ältere Form beginnt mit `M`. Beide Formen kommen vor.
  - kind: ausfuehrungsbestimmungen
    text: Das Wort „ISMN“ wird nicht mit erfasst. Der Stern hinter der Nummer steht immer, selbst wenn das Feld damit endet. Weder vor noch hinter ihm steht ein Leerzeichen.
  examples:
  - value: 979-0-2045-4716-6*
  - value: 979-0-2049-0540-9*Broschur
