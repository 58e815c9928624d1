pica3: '7137'
tag: 204P
versions:
- label: 'Persistent Identifier des Exemplars: DOI'
  label_en: 'Persistent identifier of the copy: DOI'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: DOI
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feldverzeichnis von 2013 vermerkt, dass das Feld damals nicht erfasst wurde.
