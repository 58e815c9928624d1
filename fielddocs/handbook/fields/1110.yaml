pica3: '1110'
tag: 011E
versions:
- label: Weitere Datumsangaben und zeitliche Einordnung
  label_en: Further dates and chronological classification
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: s
    pica3_mark: -ohne-
    label: Datum oder Zeitraum in Anzeigeform, wenn abweichend
    repeatable: false
  - code: r
    pica3_mark: '*'
    label: Genaues Datum oder Zeitraum in Sortierform
    repeatable: false
  - code: a
    pica3_mark: $a
    label: Jahr in Sortierform
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Abschließendes Jahr in Sortierform
    repeatable: false
  - code: '4'
    pica3_mark: $4
    label: Art des Datums (Code, etwa für Laufzeit oder Fundzeitraum)
    repeatable: false
  index_keys:
  - key: EJB/EJB
    subfield: $a
    routine: wortweise
    source: wiki
  - key: EJE/EJE
    subfield: $b
    routine: wortweise
    source: wiki
  type_rules:
  - pattern: '*'
    usage: allowed
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/1110.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=266445713
  sections:
  - kind: verwendung
    text: Jede Satzart darf das Feld enthalten. Bei fortlaufenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Das Feld ordnet eine Ressource zeitlich ein, etwa nach Herstellungsjahr, Verwendungszeit, Funddatum oder Laufzeit. Für jede dieser Angaben wird es wiederholt; `$a` und `$b` sind fakultativ.

      Ein einfaches Erscheinungs- oder Entstehungsdatum gehört nur in Feld 1100. Feld 1110 kommt hinzu, wenn

      - eine andere Art von Zeitangabe festzuhalten ist,
      - eine einzige Zeitangabe nicht ausreicht oder
      - eine Laufzeit (durchgehend von … bis …) von einem möglichen Zeitraum (irgendwann zwischen … und …) zu unterscheiden ist.
  examples:
  - value: 20. Octob. [18]83*20.10.1833$a1833$4ezth
  - value: o. D.*XXXX$4ezth
  - value: '*1946$4ezth'
