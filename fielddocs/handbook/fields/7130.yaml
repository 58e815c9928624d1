pica3: '7130'
tag: 209I
versions:
- label: Rechte am Exemplar (außer Urheberrecht)
  label_en: Rights in the copy (other than copyright)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: b
    pica3_mark: '[...]'
    label: Herkunft der Angabe
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Benennung des Rechts (Text)
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Benennung des Rechts (Code)
    repeatable: false
  - code: g
    pica3_mark: $g
    label: Rechtsgrundlage
    repeatable: false
  - code: o
    pica3_mark: $o
    label: Open-Access-Markierung
    repeatable: false
  - code: u
    pica3_mark: $u
    label: URL der Lizenzbestimmungen
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: r
    pica3_mark: $r
    label: Rechteinhaber als Text, wenn nicht verknüpft
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Geltungsgebiet (ISO-Code)
    repeatable: false
    after_link: true
  - code: z
    pica3_mark: $z
    label: Geltungszeitraum
    repeatable: false
    after_link: true
  - code: '4'
    pica3_mark: $4
    label: Art des Rechts (Code)
    repeatable: false
    after_link: true
  - code: v
    pica3_mark: $v
    label: Bemerkung, etwa zu Gegenstand oder Grund des Rechts
    repeatable: false
    after_link: true
- date: '2013-05-29'
  label: Rechte am Exemplar (außer Urheberrecht)
  label_en: Rights in the copy (other than copyright)
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: a
    pica3_mark: -ohne-
    label: Freitext, wenn nicht verknüpft
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Geltungszeitraum
    repeatable: false
    after_link: true
  - code: t
    pica3_mark: $t
    label: Geltungsgebiet (ISO-Code)
    repeatable: false
    after_link: true
  - code: '4'
    pica3_mark: $4
    label: Art des Rechts (Code)
    repeatable: false
    after_link: true
  - code: v
    pica3_mark: $v
    label: Bemerkung, etwa zu Gegenstand oder Grund des Rechts
    repeatable: false
    after_link: true
