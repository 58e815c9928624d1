pica3: '0500'
tag: 002@
versions:
- label: Bibliografische Gattung und Status (Satzart)
  label_en: Bibliographic type and status (record type)
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: Leader
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Satzart aus bis zu vier Positionen
    repeatable: false
  positions:
  - subfield: '0'
    start: 1
    end: 1
    label: Physische Form
    code_table: 0500-position-1
  - subfield: '0'
    start: 2
    end: 2
    label: Bibliografische Erscheinungsform
    code_table: 0500-position-2
  - subfield: '0'
    start: 3
    end: 3
    label: Status der Beschreibung
    code_table: 0500-position-3
  - subfield: '0'
    start: 4
    end: 4
    label: Zuordnung des Datensatzes
    code_table: 0500-position-4
  index_keys:
  - key: BBG/BBG
    subfield: $0
    routine: Phrase
    source: wiki
  type_rules:
  - pattern: '*'
    usage: required
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0500.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=266445135
  sections:
  - kind: verwendung
    text: |-
      Jeder Titelsatz und jeder interne Infosatz braucht das Feld. Wie viele Positionen zu besetzen sind, hängt vom Datensatz ab:

      - **Monografien, Loseblattsammlungen und Karten:** Position 1 und 2
      - **Erwerbungssätze dieser Medien:** außerdem Position 3
      - **ZDB-Sätze:** außerdem `z` an Position 4

      Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Die Satzart sagt, zu welcher bibliografischen Gattung eine Ressource gehört und welchen Status ihre Aufnahme hat. Sie entspricht dem RDA-Element „Erscheinungsweise“.

      Der Wert hat bis zu vier Positionen mit je einem Buchstaben, ohne Trennzeichen: physische Form, Erscheinungsform, Status und Zuordnung. Groß- und Kleinschreibung unterscheiden sich in der Bedeutung: `Af` ist eine andere Satzart als `AF`.

      Ein Kleinbuchstabe an Position 1 kennzeichnet einen internen Informationsdatensatz (Infosatz). Seit Dezember 2016 stehen `adaz`, `sdaz` und `odaz` für ungezählte Schriftenreihen, denen das Nationale ISSN-Zentrum für Deutschland vorab eine ISSN gegeben hat. Alle ZDB-Teilnehmer dürfen diese Infosätze nachnutzen.

      Von der Satzart hängt ab, welche Felder zulässig sind. In Mustern wie `*a` oder `*bvz` vertritt der Stern genau eine Position; ein kurzes Muster gilt auch für längere Satzarten, `*a` also für `Aa` und `Aac`. Sätze mit `T` an Position 1 sind Normdaten und keine Titeldaten.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Beim Katalogisieren und in der Datenpflege werden die Codes von Hand eingetragen, geändert oder entfernt. Entfernt wird nur Position 3, und auch sie nicht bei fortlaufenden Ressourcen.

      - Bleibt Position 3 leer, handelt es sich um eine Primärkatalogisierung nach Autopsie. Als Füllzeichen dient dort `x`.
      - Sätze mit der Pseudoheftnummer 08,L01 in 2105 haben an Position 3 ein `l`, Desiderata ein `q`.
      - Trifft zu einem Desiderat (`Aaq`) ein Exemplar ein, wird beim Update Position 3 gelöscht. Die übrigen Schritte stehen bei 2105.
  - kind: codes
    text: |-
      - **Position 1:** `B` richtet sich nach RAK-NBM § 3a,1–3 und 4b. Die ZDB vergibt `Z` bei Neuaufnahmen nicht mehr.
      - **Position 2:** `a` und `c` gelten nicht für Stücktitel innerhalb eines mehrbändigen begrenzten Werks oder einer Zeitschrift; dafür gibt es `F` und `E`. `a` bezeichnet auch eine Vorlage.
      - **Position 3 und 4:** In den Katalogdaten kommen zusätzlich `p` und `u` an Position 3 sowie `e` an Position 4 vor. Keine Quelle erklärt sie.
  - kind: altdaten
    text: |-
      Bis zum 1. März 2007 galten an Position 2 andere Regeln für Zeitschriften: `b` stand nur bei offener oder zusammenfassender Bandaufführung, `p` bei der Aufnahme Band für Band, und `E` war auch für Stücktitel einer Zeitschrift möglich.

      `v` an Position 2 gibt es nur in Frankfurter Altdaten von 1972 bis zum ersten Halbjahr 1984. Diese Untersätze verweisen auf die Ordnungsblöcke der Stücktitelaufnahmen. `e` sollte nach der MARC-Konkordanz von 2014 nicht mehr vorkommen.

      Bei konvertierten Sätzen und Altdaten nennt Position 3 den Bestand, aus dem sie stammen.
  examples:
  - value: Aa
  - value: Aac
  - value: Oaf
  - value: Abvz
  - value: Ac
  - value: Af
  - value: AF
