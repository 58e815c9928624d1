pica3: '3200'
tag: 022S
versions:
- label: Sammlungsvermerk oder Formalsachtitel ohne Haupteintragung
  label_en: Collective or form title not used as main entry
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '243'
  lenient: true
  subfields:
  - code: b
    pica3_mark: '...#'
    label: Code für den Sammlungsvermerk
    repeatable: false
    code_table: 3200-sammlung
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
      Das Feld enthält den Code für „Sammlung“ oder einen Formalsachtitel, jeweils ohne eckige Klammern. Nach dem Feldverzeichnis von 2013 bildet das System daraus Nebeneintragungen:

      - für die Verfasser in 3000 bis 3002 mit dem Sammlungsvermerk,
      - für die Primärkörperschaften in 3100 bis 3102 mit dem Formalsachtitel,
      - wenn 3100 fehlt, für die erste Sekundärkörperschaft (heute 3110) mit dem Formalsachtitel.
  examples:
  - value: S#
  - value: S# <serbokroat.>
