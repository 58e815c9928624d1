pica3: '8034'
tag: 209B
counter: '34'
versions:
- label: Kommentar zum Bestand
  label_en: Comment on the holdings
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Kommentar zum Bestand
    repeatable: false
  - code: x
    label: Interne Feldzählung
    repeatable: false
  sections:
  - kind: beschreibung
    text: |-
      Das Feld erläutert den Bestand eines Exemplars in freiem Text. In ZDB-Sätzen verweist es zum Beispiel auf den Katalog der besitzenden Bibliothek.

      In PICA+ heißt es 209B, ebenso wie 8000, 8001 und 8031 bis 8033. Zu erkennen ist es am Zähler `34` in `$x`, die das System setzt und in PICA3 nicht anzeigt.

      Beim Export nach MARC 21 werden vier Angaben in 924 `$z` zusammengefasst, jede in spitzen Klammern: der einleitende Text (8031), die Bestandsangabe (8032), die Lücken (8033) und zuletzt dieser Kommentar.
  - kind: ausfuehrungsbestimmungen
    text: Der Text wird ohne Steuerzeichen eingegeben. Bei zentraler Erwerbung oder Katalogisierung steht derselbe Kommentar in Feld 0701 `$k`, eingeschlossen in zwei `@`.
  - kind: altdaten
    text: Das Feld wird gelöscht, wenn zu einem Desiderat aus der Retrokonversion II (Satzart `Aaq`, Pseudoheftnummer 08,L01) ein Exemplar eintrifft und der Satz aktualisiert wird. Die übrigen Schritte stehen bei 2105 und 7001.
  examples:
  - value: Bestand s. OPAC (Link anklicken)
  - value: Bestand s. Katalog
