pica3: '7136'
tag: 204U
versions:
- label: 'Persistent Identifier des Exemplars: URN'
  label_en: 'Persistent identifier of the copy: URN'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: URN
    repeatable: false
    scheme: urn
  sections:
  - kind: verwendung
    text: Das Feldverzeichnis von 2013 vermerkt, dass das Feld damals nicht erfasst wurde.
