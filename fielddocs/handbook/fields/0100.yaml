pica3: '0100'
tag: 003@
summary_en: The IDN identifies a bibliographic record permanently. The system assigns it consecutively when a record is created, and every record must have it. It has had ten characters since February 2010 and nine before; the last is a check digit, which may be a capital X. On screen it stands after “PPN:” in the first line.
notes:
- title: Wiederholbarkeit
  text: Die Spalte „W“ ist in der Handbuchseite leer. Das Feld steht in jedem Datensatz genau einmal; MARC 21 führt 001 als nicht wiederholbar (NR).
- section: ausfuehrungsbestimmungen
  title: Neunstellige IDN sind keine Altdaten
  text: Eine IDN ändert sich nie, und neunstellige wurden noch 2012 vergeben. Feldbuch wertet sie deshalb als gültig (Redaktion). Führende Nullen gehören zur Nummer.
  source: data
versions:
- date: '2017-09-18'
  label: Identifikationsnummer des Datensatzes (m)
  label_en: Identification number of the record (IDN)
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: false
  required: true
  marc21: 001 (NR)
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer des Datensatzes (m)
    repeatable: false
    required: true
    scheme: idn
  index_keys:
  - key: IDN/IDN
    routine: (N)
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0100.pdf
  sections:
  - kind: verwendung
    text: Jeder Datensatz muss dieses Feld haben.
  - kind: zdb-format
    text: Bei fortlaufenden Ressourcen gilt zusätzlich, was das ZDB-Format festlegt.
  - kind: beschreibung
    text: |-
      Hier steht die IDN, die Identifikationsnummer eines bibliografischen Datensatzes (Titeldatensatzes).

      Das System vergibt diese numerische Zeichenfolge fortlaufend. Sie bleibt dem Datensatz auf Dauer erhalten und bezeichnet ihn eindeutig.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Die IDN wird nicht eingegeben: Sie entsteht maschinell, sobald eine Neuaufnahme erfasst wird.

      - Seit Februar 2010 hat sie 10 Stellen.
      - Davor waren es 9 Stellen.

      Am Bildschirm finden Sie die Nummer mittig in der obersten Zeile des Datensatzes, hinter „PPN:“.

      ### Prüfziffer {#pruefziffer}

      Die letzte Stelle ist eine Prüfziffer. Statt einer Ziffer kann dort ein großes `X` stehen.

      So wird sie berechnet (Daten):

      1. Die Ziffern vor der Prüfziffer von rechts her mit 2, 3, 4 … multiplizieren und die Produkte addieren.
      2. Den Rest bestimmen, den diese Summe bei der Teilung durch 11 lässt.
      3. Den Rest von 11 abziehen. Für 10 schreibt man `X`, für 11 eine `0`.

      Stimmt die Prüfziffer nicht, kann der Tippfehler an jeder Stelle liegen. Feldbuch schlägt dann keine Nummer vor, denn sie gehörte womöglich zu einem anderen Datensatz (Redaktion).
  - kind: codes
    text: Für dieses Feld sind keine Codes festgelegt.
  - kind: altdaten
    former_anchors: hinweis-spuren-der-textgewinnung
  examples:
  - value: PPN 990061116
    comment: neun Stellen
  - value: PPN 1048061728
    comment: zehn Stellen
- date: '2011-09-13'
  label: Identifikationsnummer des Datensatzes (m)
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: false
  required: true
  marc21: 001 (NR)
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer des Datensatzes (m)
    repeatable: false
    required: true
    scheme: idn
  sections:
  - kind: beschreibung
    text: |-
      Hier steht die IDN, die Identifikationsnummer eines bibliografischen Datensatzes (Titeldatensatzes).

      Das System vergibt diese numerische Zeichenfolge fortlaufend. Sie bleibt dem Datensatz auf Dauer erhalten und bezeichnet ihn eindeutig.

      Die IDN entsteht maschinell, sobald eine Neuaufnahme erfasst wird. Seit Februar 2010 hat sie 10 Stellen, davor waren es 9. Die letzte Stelle ist eine Prüfziffer; statt einer Ziffer kann dort ein großes `X` stehen.

      Am Bildschirm finden Sie die Nummer mittig in der obersten Zeile des Datensatzes, hinter „PPN:“.
