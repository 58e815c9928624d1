pica3: '1700'
tag: 019@
versions:
- label: Erscheinungsland
  label_en: Country of publication
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: false
  marc21: '044'
  lenient: true
  subfields:
  - code: a
    pica3_mark: /1
    label: Erscheinungsland
    repeatable: true
    scheme: country
    code_table: laender
  - code: b
    label: Erscheinungsland des zweiten und weiterer Verleger
    repeatable: true
    scheme: country
    code_table: laender
  index_keys:
  - key: COD/LCE
    subfield: $a
    routine: wortweise mit Sonderzeichen
    source: wiki
  type_rules:
  - pattern: '*f'
    usage: forbidden
    source: wiki
  - pattern: '*'
    usage: allowed
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1700.pdf
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/1700
  sections:
  - kind: verwendung
    text: Nur in der Satzart `*f` ist das Feld nicht erlaubt. Seit dem 1. März 2007 wird es bei allen Materialien besetzt, auch bei einem rein deutschen Erscheinungsort. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: Das Land wird nach ISO 3166-1 mit zwei Großbuchstaben codiert, ein früherer Staat nach ISO 3166-3 mit vier. Bei der Eingabe genügt der Ländercode (`/1DE`); das System stellt beim Speichern den Erdteil voran (`XA-DE`). Dahinter kann ein Bundesland folgen (`XA-DE-BE`).
  - kind: ausfuehrungsbestimmungen
    text: |-
      Die DNB vergibt bis zu vier Codes, in dieser Reihenfolge:

      1. das Land des ersten Verlagsorts
      2. Deutschland, wenn in 4030 ein deutscher Ort vorkommt und der Code noch fehlt
      3. an dritter und vierter Stelle nur noch weitere deutschsprachige Länder

      Vom zweiten Code an spielt es keine Rolle, wo der Ort in 4030 steht. Lässt sich kein Land angeben, steht `ZZ`.

      Bei MVB-Meldungen mit deutschem Verlagsort ergänzt das System das Bundesland. Dieser Code bleibt beim Update, wie er ist.
  examples:
  - value: /1XA-DDDE/1XA-DE
