pica3: '4222'
tag: 046M
versions:
- label: Anmerkung zum Inhalt
  label_en: Contents note
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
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
    label: Ungegliederte Inhaltsangabe
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Titel der Manifestation
    repeatable: false
  - code: h
    pica3_mark: $h
    label: Verantwortlichkeitsangabe
    repeatable: false
  examples:
  - value: Handschriftl. Begleitschreiben an den Börsenverein
  - value: Verlagsanzeige
