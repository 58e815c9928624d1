pica3: '4083'
tag: 009P
versions:
- label: Adresse im Archiv- oder Multimedia-Bereitstellungssystem
  label_en: Address in the archive or multimedia access system
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '856'
  lenient: true
  subfields:
  - code: S
    pica3_mark: '##...##'
    label: Lizenzindikator, Zugriffsrechte
    repeatable: false
  - code: '0'
    pica3_mark: -ohne-
    label: Dateiformat (Satzart O), sonst Einleitungstext zur URL
    repeatable: true
  - code: a
    pica3_mark: =A_
    label: URL
    repeatable: false
  - code: x
    pica3_mark: =X_
    label: Interne Bemerkungen
    repeatable: false
  - code: z
    pica3_mark: =Z_
    label: Allgemeine Bemerkungen
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4083.pdf
  examples:
  - value: =A https://portal.dnb.de/bookviewer/view/1026559359#page/6
