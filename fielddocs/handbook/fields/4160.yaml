pica3: '4160'
tag: 036D
versions:
- label: Einzige oder höchste Überordnung (Verknüpfung)
  label_en: Only or highest parent resource (link)
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: false
  marc21: '490'
  lenient: true
  subfields:
  - code: x
    pica3_mark: '#...#'
    label: Bandzählung in Sortierform
    repeatable: false
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  - code: a
    pica3_mark: -ohne-
    label: Gesamttitel ohne Verknüpfung (aus Altdaten)
    repeatable: false
  - code: n
    pica3_mark: '*...*'
    label: Zählung der Untergliederung
    repeatable: true
    after_link: true
  - code: p
    pica3_mark: ++
    label: Titel der Untergliederung
    repeatable: true
    after_link: true
  - code: l
    pica3_mark: _;_
    label: Bandzählung in Vorlageform
    repeatable: false
    runs_on: true
    after_link: true
  index_keys:
  - key: TIT/TIG
    subfield: $a
    routine: wortweise
    source: wiki
  - key: TIT/TIB
    subfield: $p
    routine: wortweise
    source: wiki
  - key: TST/TST
    subfield: $p
    routine: Phrase
    source: wiki
  type_rules:
  - pattern: '*E'
    usage: required
    source: wiki
  - pattern: '*F'
    usage: required
    source: wiki
  - pattern: '*f'
    usage: allowed
    source: wiki
  - pattern: '*ac'
    usage: allowed
    source: wiki
  - pattern: '*b*z'
    usage: forbidden
    source: wiki
  - pattern: '*d*z'
    usage: forbidden
    source: wiki
  links:
  - kind: source
    url: https://wiki.dnb.de/pages/diffpagesbyversion.action?originalVersion=6&pageId=242291583&revisedVersion=8
  sections:
  - kind: verwendung
    text: Die Satzarten `*E` und `*F` verlangen das Feld, in `*b*z` und `*d*z` ist es ausgeschlossen. Die ZDB verwendet es nicht.
  - kind: beschreibung
    text: 'Das Feld verbindet einen Teil mit seinem Gesamttitel: einer mehrteiligen Ressource (`*c`, `*E`) oder einer Zeitschrift (`*bvz`). Bei zwei Überordnungen steht hier die höhere, die andere in 4140.'
  - kind: ausfuehrungsbestimmungen
    text: |-
      Die Sortierform bildet in der Regel das System; wird sie von Hand vergeben, steht sie am Anfang. Es folgen die IDN des Gesamttitels, Zählung und Titel der Untergliederung und zuletzt die Bandangabe. Für eine ungezählte Untergliederung dient `[...]` als fingierte Zählung.

      Innerhalb der Bandangabe leitet ein Punkt weitere Untergliederungen ein, ein Gleichheitszeichen eine alternative Zählung.
  examples:
  - value: '#11#!550894721! ; 1'
  - value: '#rhua#!455124361!'
  - value: '#xl46771#Corgi modern Reading ; XL 6771'
