pica3: '7138'
tag: 204R
versions:
- label: 'Persistent Identifier des Exemplars: Handle'
  label_en: 'Persistent identifier of the copy: Handle'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Handle
    repeatable: false
  sections:
  - kind: verwendung
    text: Das Feldverzeichnis von 2013 vermerkt, dass das Feld damals nicht erfasst wurde.
