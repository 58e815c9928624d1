pica3: '2198'
tag: 006X
summary_en: Identifies who deposited an online publication. $0 holds the ID of the organisation’s account (IDO) in the DNB’s Delivery Management System; $i holds any other identifier of the depositor. Automatic deposit fills it in, but for e-journals it must first be entered in the title record by hand. It is shown neither in the catalogue nor in the bibliographic services. The field is repeatable and allowed only in online records (O*). Until early May 2008 it combined a registrant ID with an identifier of the object.
notes:
- section: beschreibung
  title: Länge der IDO
  text: Die IDO hat keine Prüfziffer. In den Katalogdaten ist sie sieben bis neun Stellen lang; bei anderen Längen warnt Feldbuch. Acht Stellen nennt nur die Fassung von 2011. `$i` ist freier Text und darf auch ohne `$0` stehen (Redaktion).
  source: data
- section: altdaten
  title: Zeitpunkt der Umstellung
  text: Die Fassung von 2011 nennt nur „Anfang Mai 2008“. Bei einer Prüfung mit Stichtag gilt die IDO ab dem 01.05.2008 und die alte Form bis zum 10.05.2008.
versions:
- date: '2021-06-28'
  label: Eindeutige Identifizierung der abliefernden Stelle (z.B. IDO)
  label_en: Identifier of the depositor
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: IDO des DMS für Netzpublikationen
    repeatable: false
    scheme: depositor
    min_length: 7
    max_length: 9
  - code: i
    pica3_mark: $i
    label: weitere Identifizierung eines Ablieferers (keine IDO)
    repeatable: false
  index_keys:
  - key: NUM/IDO
    subfield: $0
    routine: N (Nummern)
  - key: NUM/STN
    subfield: $0
    routine: N (Nummern)
  - key: NUM/IDO
    subfield: $i
    routine: N (Nummern)
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*'
    usage: forbidden
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2198.pdf
  sections:
  - kind: verwendung
    text: Erlaubt ist das Feld nur in der Satzart `O*`.
  - kind: zdb-format
    text: Bei fortlaufenden Ressourcen gilt zusätzlich, was das ZDB-Format festlegt.
  - kind: beschreibung
    text: |-
      Wer Netzpublikationen (NP) abliefert, hat im Delivery Management System (DMS) der DNB ein Organisationskonto. Das Feld enthält dessen ID, die IDO.

      Das DMS vergibt sie automatisch als aufsteigende Ziffernfolge. Die Nummer erscheint weder im Katalog noch in den bibliografischen Dienstleistungen.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Bei einer maschinellen Ablieferung gelangt die IDO von selbst in den Datensatz.

      Sollen Inhalte einer Online-Zeitschrift maschinell abgeliefert werden, tragen Sie die IDO vorher von Hand in den Titeldatensatz der Zeitschrift ein.
  - kind: codes
    text: Für dieses Feld sind keine Codes festgelegt.
  - kind: altdaten
    text: |-
      ### Form bis Anfang Mai 2008 {#alte-form}

      Ältere Datensätze nennen statt der IDO eine Anmelder-ID und eine Kennzeichnung des Objekts, zum Beispiel `6000-1364-NJP`. Der Buchstabe „L“ oder „F“ vor der Anmelder-ID wird nicht erfasst. Einzelheiten stehen in der Fassung vom 01.11.2011.
    former_anchors: hinweis-spuren-der-textgewinnung
  examples:
  - value: '28573698'
  - value: '432766976'
- date: '2016-06-01'
  label: Eindeutige Identifizierung der abliefernden Stelle
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Konto-Identifizierungsnummer
    repeatable: false
    scheme: depositor
    min_length: 7
    max_length: 9
  - code: i
    pica3_mark: $i
    label: weitere Identifizierung eines Ablieferers (keine IDO)
    repeatable: false
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*'
    usage: forbidden
  sections:
  - kind: beschreibung
    text: |-
      Wer abliefert, hat im Delivery Management System (DMS) ein Organisationskonto. Das Feld enthält dessen Konto-Identifizierungsnummer.

      Vergeben wird sie automatisch, als aufsteigende Ziffernfolge. Die Nummer erscheint weder im Katalog noch in den bibliografischen Dienstleistungen.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Bei der Ablieferung gelangt die Konto-Identifizierungsnummer von selbst in den Datensatz.

      Nur wenn eine Online-Zeitschrift über eine Schnittstelle abgeliefert wird, tragen Sie die Nummer vorher in den Titeldatensatz ein.
- date: '2011-11-01'
  label: Eindeutige Identifizierung der abliefernden Stelle
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Konto-Identifizierungsnummer
    repeatable: false
    scheme: depositor
    min_length: 8
    max_length: 8
  - code: i
    pica3_mark: $i
    label: weitere Identifizierung eines Ablieferers (keine IDO)
    repeatable: false
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*'
    usage: forbidden
  links:
  - kind: zeta
    url: http://www.zeitschriftendatenbank.de/erschliessung/arbeitsunterlagen/zeta/2198.html
  sections:
  - kind: verwendung
    text: Erlaubt ist das Feld nur in der Satzart `O*`. Es ist wiederholbar.
  - kind: beschreibung
    text: |-
      Wer abliefert, hat im Delivery Management System (DMS) ein Organisationskonto. Seit Mai 2008 enthält das Feld dessen Konto-Identifizierungsnummer.

      Vergeben wird sie automatisch, als aufsteigende Ziffernfolge mit 8 Stellen. Die Nummer erscheint weder im Katalog noch in den bibliografischen Dienstleistungen.

      ### Form bis Anfang Mai 2008 {#alte-form}

      Die Angabe hatte zwei Teile, zwischen denen ein Bindestrich stand:

      1. **Anmelder-ID.** Der Verlag oder die verlegende Stelle hatte sie von der Deutschen Nationalbibliothek erhalten. Sie hat zwei Zifferngruppen mit einem Bindestrich dazwischen. Der Buchstabe „L“ oder „F“ an ihrem Anfang wurde weggelassen.
      2. **Kennzeichnung des Objekts**, etwa Reportnummer, URN oder URL. Sie kam entweder vom Verlag oder der verlegenden Stelle, oder die DNB bildete sie selbst.
  - kind: altdaten
    text: Als die Zeitschriftentitel auf den neuen Archivserver der DNB migriert wurden, ersetzte man ihre alten Angaben durch die Konto-Identifizierungsnummer.
  examples:
  - value: '28573698'
    group: Konto-Identifizierungsnummer für Monografien und Zeitschriften
  - value: '28803116'
    group: Konto-Identifizierungsnummer für Monografien und Zeitschriften
  - value: '30081053'
    group: Konto-Identifizierungsnummer für Monografien und Zeitschriften
  - value: 6000-1003-TM-93-01
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-0988-cb031056bi
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-2816-16177061
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-1941-0949-9962-0270
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-1429-urn:nbn:de:0001-00016
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-1097-http://iat-info.iatge.de/iat-report/index.html
    group: Bis Anfang Mai 2008 für Monografien
  - value: 6000-1364-NJP
    group: Bis Anfang Mai 2008 für Monografien
