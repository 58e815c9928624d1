pica3: '4505'
tag: 070F
members: 4515=071F 4525=072F 4535=073F 4545=074F 4555=075F 4565=076F 4575=077F 4585=078F 4595=079F 4605=070R 4615=071R 4625=072R 4635=073R 4645=074R 4655=075R 4665=076R 4675=077R 4685=078R 4695=079R
versions:
- label: 'Feldgruppe: Sammlungsvermerk oder Formalsachtitel'
  label_en: 'Field group: collective or form title'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: false
  lenient: true
  subfields:
  - code: b
    pica3_mark: '...#'
    label: Code für den Sammlungsvermerk
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Formalsachtitel
    repeatable: false
  - code: r
    pica3_mark: _<...>
    label: Sprachbezeichnung nach RAK oder Datum eines Vertrags
    repeatable: false
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X5 (PICA+ 07XF), für die Gruppen 11 bis 20 unter 46X5 (07XR). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      Die Steuerzeichen entsprechen denen von 3200. Mit diesem Titel erfolgt nicht die Haupteintragung.
