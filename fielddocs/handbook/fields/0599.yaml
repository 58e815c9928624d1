pica3: 0599
tag: 009@
notes:
- title: Zu welchem Unterfeld der Doppelpunkt gehört
  text: 'Im DNB-Wiki leitet „ : “ das Unterfeld `$b` ein; bei pica4J und im Feldverzeichnis schließt es das Datum ab. Mit Datum ergibt beides dieselbe Eingabe. Hier gilt die zweite Lesart, weil es Datensätze gibt, die nur `$b` enthalten.'
versions:
- label: Statusverwaltung und Kennzeichnung für maschinelle Änderungen
  label_en: Status management and flags for automatic changes
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '882'
  lenient: true
  subfields:
  - code: a
    pica3_mark: '..._:_'
    label: Datum (JJ-MM-TT)
    repeatable: true
    scheme: date-ymd
  - code: b
    pica3_mark: -ohne-
    label: Status oder Änderungscode
    repeatable: true
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer des Zielsatzes einer Umlenkung
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  positions:
  - subfield: b
    start: 1
    end: 1
    label: Status
    code_table: 0599-position-1
  - subfield: b
    start: 2
    end: 2
    label: Ergänzung zum Status
    code_table: 0599-position-2
  index_keys:
  - key: STA/STA
    subfield: $a
    routine: Phrase
    source: wiki
  - key: STA/STA
    subfield: $b
    routine: Phrase
    source: wiki
  type_rules:
  - pattern: '*'
    usage: allowed
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0599.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=238307771
  sections:
  - kind: verwendung
    text: Jede Satzart darf das Feld enthalten. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Das Feld steht nur vorübergehend im Datensatz. Es hat drei Aufgaben:

      1. **Geschäftsgang der DNB.** Für die Satzarten `*a`, `*bvz`, `*dvz`, `*f` und `*F` hält es fest, wie weit Erwerbung, Formal- und Inhaltserschließung sind. Nach dem Status wählt das Bibliografiesystem die Titel für die Reihen A, B, C, H und O und für den Neuerscheinungsdienst aus.
      2. **Geschäftsgang der ZDB.** Ihn beschreibt das ZDB-Format.
      3. **Maschinelle Änderungen.** Ein Code stößt eine Routine an, etwa das Löschen oder Umlenken des Satzes. Das Ziel einer Umlenkung steht in `$9`.

      Das Datum setzt das System. Es beginnt mit dem Jahr (JJ-MM-TT), anders als das Datum in 7001. Dahinter folgt ein Code aus einem oder zwei Buchstaben: `0599 23-09-15 : b`.

      Ein täglicher Lauf wertet den Status aus. Bei `a` erhalten Datensätze mit der Satzart `*a`, `*f`, `*F`, `*bvz` oder `*dvz` ihre Lieferungsnummer in 2105. Bei `ck` erhalten Datensätze mit der Satzart `*ac` die Nummer des Neuerscheinungsdienstes in 2100. Sobald die Nummer vergeben ist, entfernt das System Feld 0599; nur in der Satzart `**c` bleibt es stehen.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Eine Pseudoheftnummer in 2105 hält einen Titel aus den bibliografischen Dienstleistungen heraus. Daraus folgt:

      - In monografischen Sätzen mit Pseudoheftnummer legt das System kein Feld 0599 an.
      - Wer beim Update oder bei der Korrektur eines Erwerbungssatzes oder eines Satzes des Neuerscheinungsdienstes (`*am`, `*ac`) eine Pseudoheftnummer einträgt, löscht Feld 0599 von Hand.
      - Kommt nach einem Handbibliotheksexemplar noch ein Pflicht- oder Belegexemplar, wird Feld 0599 zusätzlich zur Pseudoheftnummer erfasst. Nur so entsteht eine Lieferungsnummer.
      - Muss zu einem Satz mit 00,P01 oder 04,P01 ein Pflichtexemplar mit neuem Erscheinungsjahr angezeigt werden, bleibt die Pseudoheftnummer stehen, und Feld 0599 erhält den Status `b`.
      - Beim Update eines Desiderats (`Aaq`, 08,L01) wird das Feld gelöscht.
  - kind: codes
    text: |-
      Die Tabellen fassen die Codes des DNB-Geschäftsgangs und die der ZDB-Änderungsverfahren zusammen. `d` an Position 1 gilt in beiden.

      Für Zeitschriften und Schriftenreihen entfallen `c` und `f` an Position 1 sowie alle DNB-Codes der Position 2.

      In MARC 21 wird aus einer Umlenkung das MARC-Feld 882, aus `g` das MARC-Feld 931. Sätze mit `zd` oder `zu` gelten dort als gelöscht.
  examples:
  - value: '13-03-19 : f'
