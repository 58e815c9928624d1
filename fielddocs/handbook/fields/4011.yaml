pica3: '4011'
tag: 021N
versions:
- label: Titelzusatz und Verantwortlichkeitsangabe zur gesamten Vorlage
  label_en: Other title information and responsibility for the whole item
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '249'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Ungegliederter Text mit Deskriptionszeichen
    repeatable: false
  index_keys:
  - key: TIT/TIH
    subfield: $a
    routine: wortweise
    source: wiki
  type_rules:
  - pattern: '*a'
    usage: allowed
    source: wiki
  - pattern: '*c'
    usage: allowed
    source: wiki
  - pattern: '*E'
    usage: allowed
    source: wiki
  - pattern: '*F'
    usage: allowed
    source: wiki
  - pattern: '*'
    usage: forbidden
    source: wiki
  links:
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=242292472
  sections:
  - kind: verwendung
    text: Das Feld setzt 4010 voraus und ist auf die Satzarten `*a`, `*c`, `*E` und `*F` beschränkt. Die ZDB verwendet es nicht.
  - kind: beschreibung
    text: Hat eine Zusammenstellung keinen übergeordneten Titel, steht hier, was alle ihre Werke gemeinsam betrifft.
  - kind: ausfuehrungsbestimmungen
    text: 'Zuerst kommt der Titelzusatz, dann nach einem Schrägstrich die Verantwortlichkeitsangabe. Fehlt der Zusatz, entfällt auch der Schrägstrich. Zwischen mehreren Zusätzen steht ein Doppelpunkt, zwischen mehreren Verantwortlichkeitsangaben ein Semikolon. Alle drei Zeichen haben davor und danach ein Leerzeichen. Sie bilden keine Unterfelder: Der ganze Text bleibt in `$a`.'
  examples:
  - value: Bertolt Brecht
  - value: Franz Kafka
