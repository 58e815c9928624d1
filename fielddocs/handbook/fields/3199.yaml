pica3: '3199'
tag: 027C
versions:
- label: Nicht zuzuordnende Person oder Körperschaft
  label_en: Person or corporate body that cannot be assigned
  wording: short
  source: pica4J
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: $a
    label: Name
    repeatable: false
  - code: B
    pica3_mark: $B
    label: Beziehungskennzeichnung (Text)
    repeatable: true
  - code: '4'
    pica3_mark: $4
    label: Beziehungskennzeichnung (Code)
    repeatable: true
    code_table: 3000-beziehungskennzeichnung
  - code: y
    pica3_mark: $y
    label: Standardidentifikator
    repeatable: true
  - code: E
    pica3_mark: $E
    label: Erfassungsart
    repeatable: false
  - code: H
    pica3_mark: $H
    label: Herkunft
    repeatable: false
  - code: K
    pica3_mark: $K
    label: Konfidenzwert (0,000 bis 1,000)
    repeatable: false
  - code: D
    pica3_mark: $D
    label: Datum (JJJJ-MM-TT)
    repeatable: false
    scheme: date
