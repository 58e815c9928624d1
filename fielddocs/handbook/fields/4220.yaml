pica3: '4220'
tag: 046K
versions:
- label: Bandaufführung als Verweisung auf den Stücktitel
  label_en: Volume listing as a reference to the analytic record
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Verweisung auf die Ordnungsblöcke des Stücktitels
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld stammt aus der Konversion und kommt nur in der Satzart `Av` vor.
  examples:
  - value: '→ Hautecoeur, Louis: Georges Seurat'
