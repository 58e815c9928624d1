pica3: '8595'
tag: 206W
versions:
- label: Nummer der gescannten Leipziger Katalogkarte (Exemplar)
  label_en: Number of the scanned Leipzig catalogue card (copy)
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Nummer der gescannten Katalogkarte
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feld kommt nur in Exemplarsätzen vor, die aus der Konversion von Altdaten stammen.
  - kind: beschreibung
    text: Die Nummer bezeichnet eine gescannte Karte aus dem Katalog der Deutschen Nationalbibliothek in Leipzig. Sie steht ohne Steuerzeichen im Feld. Das Gegenstück auf der Titelebene ist 2260.
  - kind: altdaten
    text: Trifft zu einem Desiderat aus der Retrokonversion II (Satzart `Aaq`, Pseudoheftnummer 08,L01) ein Exemplar ein und wird der Satz aktualisiert, wird die Kartennummer gelöscht. Sie kann in 2260, in 8595 oder in beiden Feldern stehen. Die übrigen Schritte stehen bei 2105 und 7001.
