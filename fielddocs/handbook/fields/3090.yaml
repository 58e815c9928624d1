pica3: '3090'
tag: 028Z
versions:
- label: Verweisungsform eines unverknüpften Personennamens (Altdaten)
  label_en: Variant of an unlinked personal name (legacy data)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: C
    pica3_mark: +...+
    label: Nummer des Feldes mit der Ansetzungsform (30XX)
    repeatable: false
  - code: '5'
    pica3_mark: '@'
    label: Persönlicher Name
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Familienname
    repeatable: false
  - code: d
    pica3_mark: ',_'
    label: Vorname
    repeatable: false
    stored_before: a
  - code: c
    pica3_mark: _/
    label: Nachgestelltes Präfix
    repeatable: false
    stored_before: a
  - code: l
    pica3_mark: _<...>
    label: Ordnungshilfe
    repeatable: false
  - code: B
    pica3_mark: '[...]'
    label: Erläuterung
    repeatable: false
  sections:
  - kind: altdaten
    text: Das Feld kommt nur in Altdaten der Satzart `A*o` vor.
