pica3: '4105'
tag: 036H
versions:
- label: Zugehörigkeit zu einer Sammlung
  label_en: Membership of a collection
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: '9'
    pica3_mark: '!...!'
    label: Verknüpfungsnummer
    repeatable: false
    scheme: link
  - code: '8'
    label: Expansion des verknüpften Datensatzes
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4105.pdf
  sections:
  - kind: verwendung
    text: Internes Feld der DNB. Die Verknüpfung führt zu einem Datensatz der Satzart `Qd` oder `V*`.
  examples:
  - value: '!1059146037!'
  - value: '!1077661932!'
