pica3: '4803'
tag: 237B
versions:
- label: Zweifelsfall beim Exemplar (Altdatenkonversion)
  label_en: Doubtful case at copy level (legacy data conversion)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Art der Anfrage (Code)
    repeatable: false
    code_table: 4803-anfrage
  - code: c
    pica3_mark: '*'
    label: Anfragetext
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld stammt ausschließlich aus der Konversion von Altdaten. Ein Anfragetext ist nur beim Code `anf` vorgesehen.
