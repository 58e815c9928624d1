pica3: '4803'
tag: 237B
versions:
- label: Zweifelsfall aus der Altdatenkonversion (Exemplar)
  label_en: Doubtful case from legacy data conversion (copy)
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
    label: Text der Anfrage
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld stammt ausschließlich aus der Konversion von Altdaten. Ein Anfragetext ist nur beim Code `anf` vorgesehen.
