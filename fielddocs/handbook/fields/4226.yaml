pica3: '4226'
tag: 046Q
versions:
- label: Hinweis auf unselbstständig enthaltene Werke
  label_en: Note on contained works
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '501'
  lenient: true
  subfields:
  - code: T
    pica3_mark: $T
    label: Feldzuordnung bei nichtlateinischer Schrift
    repeatable: false
  - code: U
    pica3_mark: $U...%%
    label: Schriftcode (ISO 15924)
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Text des Hinweises
    repeatable: false
  examples:
  - value: 'Ungezählte Beil. 191.1994 - 204.1998: Das Thema'
  - value: 'Darin: Kleinanzeiger Korrekt'
