pica3: '3191'
tag: 029Q
versions:
- label: An einem Briefwechsel beteiligte Körperschaft
  label_en: Corporate body taking part in a correspondence
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Name der Körperschaft
    repeatable: false
  - code: c
    pica3_mark: _<...>
    label: Ordnungshilfe zur Hauptkörperschaft
    repeatable: false
  - code: b
    pica3_mark: _/_
    label: Abteilung
    repeatable: true
  sections:
  - kind: altdaten
    text: Nach einem Vermerk in pica4J entfällt das Feld; in älteren Datensätzen kann es stehen.
