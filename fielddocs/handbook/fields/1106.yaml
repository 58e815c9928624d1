pica3: '1106'
tag: 016F
versions:
- label: Codes zu Werksätzen, Inhalts- und Interpretenvermerk
  label_en: Codes for work records, contents and performer notes
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Codes nach Position
    repeatable: false
  sections:
  - kind: codes
    text: |-
      Die Quellen enthalten keine Codeliste. Aus der MARC-Konkordanz ergibt sich:

      - **Position 2:** `1` und `3` stehen für eine Inhaltsangabe, `2` und `4` für eine partielle Inhaltsangabe.
      - **Position 3:** Bei `1` wird der Interpretenvermerk mit „Interpr.:“ eingeleitet, bei `2` mit „Interpr. u.a.:“.
  examples:
  - value: '000'
  - value: '100'
