pica3: '4713'
tag: 047V
notes:
- title: Älterer Aufbau im ZDB-Format
  text: 'Das ZDB-Format beschreibt das Feld noch wie das Feldverzeichnis von 2013: `$4` nennt die Art des Rechts, `$a` ist Freitext anstelle einer Verknüpfung. Nach pica4J benennt `$a` das Recht, und `$4` fehlt. Diese Seite folgt pica4J und lässt `$4` weiter zu.'
versions:
- label: Open Access, Lizenzen und Rechte
  label_en: Open access, licences and rights
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013)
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
  - code: '4'
    pica3_mark: $4
    label: Art des Rechts (Code)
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
  - code: v
    pica3_mark: $v
    label: Bemerkung, etwa zu Gegenstand oder Grund des Rechts
    repeatable: false
    after_link: true
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4713.pdf
- date: '2013-05-29'
  label: Rechte außer dem Urheberrecht
  label_en: Rights other than copyright
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: v
    pica3_mark: $v
    label: Bemerkung, etwa zu Gegenstand oder Grund des Rechts
    repeatable: false
  - code: '4'
    pica3_mark: $4
    label: Art des Rechts (Code)
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Geltungsgebiet (ISO-Code)
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Freitext, wenn nicht verknüpft
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Geltungszeitraum
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
