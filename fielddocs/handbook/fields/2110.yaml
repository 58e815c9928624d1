pica3: '2110'
tag: 006Z
summary_en: 'The ZDB-ID identifies a record of the German union catalogue of serials (ZDB) permanently in all library networks. The system fills it in: up to ten digits, a hyphen and a check character. It is required in record types *b*z and *d*z and forbidden elsewhere, except in old DNB serial records, where it was entered by hand in 2007. The editors treat it as not repeatable.'
notes:
- title: Herkunft dieser Seite
  text: Zu 2110 liegt keine eigene Handbuchseite vor. Die Angaben stammen aus der Beschreibung vom 08.02.2011, die unter Feld 2100 abgelegt ist. PICA+-Tag und Schreibweise der Nummer sind den Katalogdaten entnommen.
- title: Unterfelder
  text: Die Beschreibung hat keine Tabelle. In den Katalogdaten steht die Nummer in `$0`.
  source: data
- title: Wiederholbarkeit
  text: Die Beschreibung sagt dazu nichts. Feldbuch lässt das Feld und sein Unterfeld nur einmal zu, denn ein Datensatz der ZDB hat eine einzige ZDB-ID.
- section: altdaten
  title: Ende der Eingabe von Hand
  text: Die Beschreibung nennt nur den Sommer 2007. Bei einer Prüfung mit Stichtag setzt Feldbuch dafür den 30.09.2007 an.
versions:
- date: '2011-02-08'
  label: ZDB-ID
  label_en: ZDB-ID
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen (alte Beschreibung auf der Seite 2100)'
  repeatable: false
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: ZDB-ID
    repeatable: false
    required: true
    scheme: zdb-id
  type_rules:
  - pattern: '*b*z'
    usage: required
  - pattern: '*d*z'
    usage: required
  - pattern: Ab
    usage: legacy
    used_until: '2007-09-30'
  - pattern: Adn
    usage: legacy
    used_until: '2007-09-30'
  - pattern: AE
    usage: legacy
    used_until: '2007-09-30'
  - pattern: '*'
    usage: forbidden
  links:
  - kind: zeta
    url: http://www.zeitschriftendatenbank.de/erschliessung/arbeitsunterlagen/zeta/2110.html
  sections:
  - kind: verwendung
    text: |-
      In den Satzarten `*b*z` und `*d*z` ist das Feld Pflicht. Jede andere Satzart darf es nicht führen.

      Eine Ausnahme bilden die unten genannten Altdaten. Das Feld ist nicht wiederholbar (Redaktion).
  - kind: beschreibung
    text: |-
      Das Feld wird vom System gefüllt. Es enthält eine Identifikationsnummer von höchstens 11 Stellen mit Prüfziffer.

      Diese Nummer gilt überregional: Unter ihr ist ein Datensatz der Zeitschriftendatenbank (ZDB) in jedem Verbundsystem auf Dauer zu finden.

      ### Prüfziffer {#pruefziffer}

      Auf eine bis zehn Ziffern folgen ein Bindestrich und die Prüfziffer (Daten). So wird sie berechnet (Daten):

      1. Die Ziffern vor dem Bindestrich von rechts her mit 2, 3, 4 … multiplizieren und die Produkte addieren.
      2. Der Rest bei der Teilung durch 11 ist die Prüfziffer. Für 10 schreibt man `X`.

      Der Katalog speichert auch ein kleines `x`; es ist ebenso gültig (Daten).
  - kind: altdaten
    text: |-
      Im Sommer 2007 wurden Daten der DNB maschinell mit den ZDB-Sätzen abgeglichen. Um das vorzubereiten, trug man in Feld 2110 von Hand die ZDB-ID des Satzes ein, der als Treffer in Frage kam. Das betrifft:

      - Altdaten der DNB für Zeitschriften und Schriftenreihen, etwa die Satzarten `Ab` und `Adn`
      - `AE`-Sätze für Periodika
  examples:
  - value: 2583870-2
  - value: 2583843-X
