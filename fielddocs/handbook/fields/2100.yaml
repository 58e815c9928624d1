pica3: '2100'
tag: 006T
summary_en: 'The number of the delivery of the DNB’s new-releases service (Neuerscheinungsdienst) in which a title was announced. Its form is JJ,NHH: two digits for the year, the letter N, and the calendar week. A daily run adds it to records of type *ac with status “ck”, and it stays when the copy arrives. The field is repeatable and allowed only in record types *a, *f and *F. In the catalogue data a four-digit running number follows up to 2009.'
notes:
- title: Wiederholbar oder nicht?
  text: 'Die Handbuchseite widerspricht sich: Ihre Tabelle nennt das Feld nicht wiederholbar („N“), ihr Text nennt es wiederholbar. Es ist wiederholbar; die Tabelle zeigt noch die ältere Regel.'
  source: wiki
- title: Laufende Nummer ZZZZ
  text: 'Die Tabelle der Handbuchseite zeigt `JJ,NHH, ZZZZ`, ihr Text nur `JJ,NHH`. Die laufende Nummer kommt bis zum Jahrgang 2009 vor und gehört dort zu den Altdaten; bei späteren Jahrgängen warnt Feldbuch. Im Datensatz steht sie ohne Leerzeichen: `05,N12,0815`.'
  source: data
- title: Indexschlüssel
  text: Die Indextabelle der Handbuchseite ist leer. NUM/WVN und NUM/HNR stammen aus dem Wiki der DNB.
  source: wiki
- title: MARC 21
  text: Die Handbuchseite nennt keine Entsprechung. Im Export der DNB steht die Nummer in 015 `$z`, oder in 015 `$a`, wenn der Datensatz keine andere Nummer hat.
  source: data
- section: altdaten
  title: Die Beschreibung von 2011 gehört zu 2110
  text: Die „Alte Beschreibung“ vom 08.02.2011 ist in der Handbuchseite unter 2100 abgelegt, handelt aber von der ZDB-ID in Feld 2110. Sie wird hier so gezeigt, wie sie abgelegt ist. Werte in 2100 werden nie nach ihr beurteilt.
versions:
- date: '2022-03-10'
  label: Anzeigenummer Neuerscheinungsdienst (m)
  label_en: Number in the new release service (Neuerscheinungsdienst)
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: JJ,NHH, ZZZZ Anzeigenummer Neuerscheinungsdienst
    repeatable: false
    required: true
    scheme: nd-number
  index_keys:
  - key: NUM/WVN
    source: wiki
  - key: NUM/HNR
    source: wiki
  type_rules:
  - pattern: '*a'
    usage: allowed
  - pattern: '*f'
    usage: allowed
  - pattern: '*F'
    usage: allowed
  - pattern: '*'
    usage: forbidden
  sections:
  - kind: verwendung
    text: |-
      Erlaubt ist das Feld nur in den Satzarten `*a`, `*f` und `*F`.

      Es ist wiederholbar.
  - kind: zdb-format
    text: Das ZDB-Format kennt dieses Feld nicht.
  - kind: beschreibung
    text: |-
      Das Feld nennt die Lieferung, in der ein Titel im Neuerscheinungsdienst (ND) der DNB angezeigt wird.

      ### Struktur der Lieferungsnummer {#struktur}

      Die Nummer hat die Form `JJ,NHH`.

      | Teil | Bedeutung |
      |---|---|
      | `JJ` | Jahrgang, zweistellig |
      | `N` | steht für den Neuerscheinungsdienst |
      | `HH` | Lieferung, zweistellig und innerhalb des Bibliografie-Jahrgangs fortlaufend gezählt. Sie stimmt mit der Kalenderwoche ihres Erscheinens überein. |

      Eine Woche 00 oder eine Woche über 53 gibt es nicht, und die 53. hat nicht jedes Jahr. Feldbuch liest die Jahrgänge 50 bis 99 als 1950 bis 1999, die übrigen als 2000 bis 2049 (Redaktion). Der früheste belegte Jahrgang der Bibliografie ist 1972 (Daten).
  - kind: ausfuehrungsbestimmungen
    text: |-
      Ein täglicher Lauf erzeugt die Lieferungsnummer. Er trägt Feld 2100 in jeden Titeldatensatz ein, auf den beides zutrifft:

      - Die Satzart ist `*ac`.
      - Feld 0599 hat den Status „ck“.

      Treffen später die Exemplare ein und wird der Datensatz bearbeitet, so behält er das Feld, sofern seine Satzart `*a`, `*f` oder `*F` ist.
  - kind: codes
    text: Für dieses Feld sind keine Codes festgelegt.
  - kind: altdaten
    former_anchors: hinweis-spuren-der-textgewinnung
  examples:
  - value: 11,N12
- label: Anzeigenummer Neuerscheinungsdienst (m)
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: false
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: JJ,NHH, ZZZZ Anzeigenummer Neuerscheinungsdienst
    repeatable: false
    required: true
    scheme: nd-number
  type_rules:
  - pattern: '*a'
    usage: allowed
  - pattern: '*f'
    usage: allowed
  - pattern: '*F'
    usage: allowed
  - pattern: '*'
    usage: forbidden
  sections:
  - kind: verwendung
    text: Das Feld ist nicht wiederholbar.
- date: '2011-02-08'
  label: ZDB-ID (unter 2100 abgelegte Beschreibung von 2110)
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: false
  has_borrowed_tables: true
  describes: '2110'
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
    text: In den Satzarten `*b*z` und `*d*z` ist das Feld Pflicht. Jede andere Satzart darf es nicht führen.
  - kind: beschreibung
    text: |-
      Das Feld wird vom System gefüllt. Es enthält eine Identifikationsnummer von höchstens 11 Stellen mit Prüfziffer.

      Diese Nummer gilt überregional: Unter ihr ist ein Datensatz der Zeitschriftendatenbank (ZDB) in jedem Verbundsystem auf Dauer zu finden.
  - kind: altdaten
    text: |-
      Im Sommer 2007 wurden Daten der DNB maschinell mit den ZDB-Sätzen abgeglichen. Um das vorzubereiten, trug man in Feld 2110 von Hand die ZDB-ID des Satzes ein, der als Treffer in Frage kam. Das betrifft:

      - Altdaten der DNB für Zeitschriften und Schriftenreihen, etwa die Satzarten `Ab` und `Adn`
      - `AE`-Sätze für Periodika
  examples:
  - value: 2583870-2
  - value: 2583843-X
