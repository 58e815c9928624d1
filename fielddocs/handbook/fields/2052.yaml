pica3: '2052'
tag: 004R
versions:
- label: 'Persistent Identifier: Handle'
  label_en: 'Persistent identifier: Handle'
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014)
  repeatable: true
  marc21: '024'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Handle
    repeatable: false
  index_keys:
  - key: PAD/PAD
    subfield: $0
    routine: wortweise mit Sonderzeichen
    source: wiki
  type_rules:
  - pattern: O*
    usage: allowed
    source: wiki
  - pattern: '*'
    usage: forbidden
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2052.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=242289725
  sections:
  - kind: verwendung
    text: Nur die Satzart `O*` darf das Feld haben. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: Ein Handle benennt eine digitale Ressource, etwa einen Aufsatz, eindeutig und hält sie erreichbar, auch wenn sich ihre URL ändert. Vor dem Schrägstrich steht das Präfix der verantwortlichen Institution, dahinter das Suffix für das Objekt. Ein DOI gehört in 2051, ein URN in 2050.
  - kind: ausfuehrungsbestimmungen
    text: Erfasst wird nur `Präfix/Suffix`, ohne einleitenden Text.
