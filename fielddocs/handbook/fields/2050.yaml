pica3: '2050'
tag: 004U
versions:
- label: 'Persistent Identifier: URN'
  label_en: 'Persistent identifier: URN'
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: URN
    repeatable: false
    scheme: urn
  index_keys:
  - key: PAD/PAD
    subfield: $0
    routine: wortweise mit Sonderzeichen
    source: wiki
  type_rules:
  - pattern: O*
    usage: allowed
    source: wiki
  - pattern: G*
    usage: allowed
    source: wiki
  - pattern: '*'
    usage: forbidden
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2050.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/diffpagesbyversion.action?pageId=242289719&selectedPageVersions=1&selectedPageVersions=2
  sections:
  - kind: verwendung
    text: Nur die Satzarten `O*` und `G*` dürfen das Feld haben.
  - kind: beschreibung
    text: 'Das Feld nimmt auf Titelebene den Uniform Resource Name (URN) auf. Sein Aufbau ist `URN:NID:SNID-NISS`: Auf den Namensraum (NID) und dessen Unternamensräume (SNID) folgt der Bezeichner innerhalb des Namensraums (NISS).'
  - kind: ausfuehrungsbestimmungen
    text: Der Eintrag beginnt unmittelbar mit `urn:`, ohne einleitenden Text und ohne Steuerzeichen.
  - kind: altdaten
    text: Die Beschreibung vom 20. August 2010 ließ das Feld nur in `O*` zu.
  examples:
  - value: urn:nbn:de:101:1-2020120917230083424226
  - value: urn:nbn:de:101:1-2019020418023894360111
