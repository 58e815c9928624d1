pica3: '2260'
tag: 007M
notes:
- title: Formen der Kartennummer
  text: Keine der vorliegenden Quellen legt die Form der Nummer fest. Die genannten Formen sind in den Katalogdaten beobachtet; Feldbuch beanstandet auch andere nicht.
versions:
- label: Katalogkartennummer
  label_en: Catalogue card number
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer der Katalogkarte
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feld ist wiederholbar; jede Kartennummer erhält ein eigenes Feld. Es steht auf Titelebene. Für die Leipziger Karten gibt es in den Exemplardaten das Gegenstück 8595.
  - kind: beschreibung
    text: |-
      Die Nummer führt vom Datensatz zu einer Karte in einem Zettelkatalog. Sie bezeichnet

      - eine gescannte Karte der Deutschen Nationalbibliothek in Frankfurt am Main,
      - eine gescannte Karte der Deutschen Nationalbibliothek in Leipzig oder
      - eine Karte des Deutschen Exilarchivs (DEA).

      Die Frankfurter und die Leipziger Nummern stammen ausschließlich aus der Konversion der Altdaten und wurden maschinell eingetragen. Ein Steuerzeichen gibt es nicht.

      In den Katalogdaten haben die Nummern vor allem diese Formen (N steht für eine Ziffer):

      - `NN.NNNNN` bei den Frankfurter Katalogen, neben `94,P06` oder `94,P07` in 2105
      - `NNNN/NNNN` bei den Leipziger Katalogen, neben `00,L01` oder `04,L01`
      - `SNNN/NNNN` und `MNNN/NNNN` neben `08,L01` (Retrokonversion II)
      - `BNNN/NNNN` neben `08,L02` (Retrokonversion II, Deutsches Buch- und Schriftmuseum)
      - `DEA Kat.-Nr.` mit einer Zahl, selten auch `ENNN/NNNN`, neben `00,P01` (Exilsammlungen)
  - kind: ausfuehrungsbestimmungen
    text: |-
      Trifft zu einem Desiderat der Retrokonversion II (Satzart `Aaq`, Pseudoheftnummer `08,L01`) doch noch ein Exemplar ein, wird nach den geltenden Regeln katalogisiert. Wer dazu den vorhandenen Satz aktualisiert, löscht die Kartennummer. Insgesamt sind diese Schritte nötig:

      1. In Feld 0500 die dritte Position entfernen.
      2. In 2105 die Pseudoheftnummer durch `94,P01` ersetzen.
      3. Die Kartennummer löschen, ob sie in 2260, in 8595 oder in beiden steht.
      4. Feld 0599 und 8034 löschen.
      5. In 7001 den Selektionsschlüssel auf `x` setzen.
  - kind: codes
    text: |-
      Eigene Codes hat das Feld nicht. Aus welchem Katalog ein Datensatz stammt, zeigt die Pseudoheftnummer in 2105:

      - `94,P06`: Frankfurter Zettelkatalog I
      - `94,P07`: Frankfurter Zettelkatalog II
      - `00,L01`: Leipziger Katalog 1913–1973
      - `04,L01`: Leipziger Germanica und Übersetzungen 1974–1990

      Diese vier Nummern sind in Altdaten richtig, werden aber nicht mehr vergeben.
  examples:
  - value: DEA Kat.-Nr. 2750
  - value: B059/0496
