pica3: 7100-7109
tag: 209A
counter: 00-09
versions:
- label: Signaturen und Standort des Exemplars
  label_en: Shelfmarks and location of the copy
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Magazin- oder Grundsignatur
    repeatable: false
    only_in: 7100 7101 7102 7103 7104 7105 7106 7107 7108
  - code: c
    pica3_mark: _((...))
    label: Erläuterung zur Signatur
    repeatable: false
    only_in: 7100 7101 7102 7103 7104 7105 7106 7107 7108
  - code: d
    pica3_mark: _@_
    label: Ausleihindikator
    repeatable: false
    only_in: 7100 7101 7102 7103 7104 7105 7106 7107 7108
  - code: l
    pica3_mark: _%_
    label: Leihverkehrsrelevanz (Fernleihindikator)
    repeatable: false
    only_in: 7100 7101 7102 7103 7104 7105 7106 7107 7108
  - code: f
    pica3_mark: '!!...!!'
    label: Aktueller Standort oder Sonderstandort
    repeatable: false
    only_in: 7101 7102 7103 7104 7105 7106 7107 7108 7109
  - code: g
    pica3_mark: _;_
    label: Signatur oder Aufstellungsnotation an diesem Standort
    repeatable: false
    only_in: 7101 7102 7103 7104 7105 7106 7107 7108 7109
  - code: x
    label: Interne Feldzählung
    repeatable: false
  index_keys:
  - key: SIG/SIG
    subfield: $a
    routine: Phrase (Ph2)
    source: wiki
  - key: SGN/GSI
    subfield: $a
    routine: Phrase (Ph1)
    source: wiki
  - key: EKS/EKS
    subfield: $c
    routine: Phrase
    source: wiki
  - key: ALK/ALK
    subfield: $d
    routine: Phrase
    source: wiki
  type_rules:
  - pattern: '*'
    usage: allowed
    source: wiki
  - pattern: '**c'
    usage: forbidden
    source: wiki
  - pattern: '**q'
    usage: forbidden
    source: wiki
  - pattern: '**m'
    usage: forbidden
    source: wiki
  - pattern: O*
    usage: forbidden
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/D/7100-7109.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=242290919
  sections:
  - kind: verwendung
    text: Keine Signatur erhalten Netzpublikationen (`O*`) und Sätze ohne Bestand (`c`, `m` oder `q` an Position 3 von Feld 0500). In jeder anderen Satzart ist sie erlaubt. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Magazin- und Grundsignaturen stehen in 7100 bis 7108, ein Sonderstandort und die dortige Signatur in 7109. Das Format erlaubt `$f` und `$g` auch in 7101 bis 7108; die DNB nutzt dafür 7109.

      Erfasst wird, unter welcher Signatur der jeweilige Standort sein Archivexemplar führt, bei Bedarf mit einer Erläuterung und einem Ausleihindikator.

      Auch Exemplare der Handbibliotheken können hier ihre Signatur haben. Sie ist aufgebaut wie die Standortsignatur eines Pflichtexemplars. Dient das Pflichtexemplar selbst der Handbibliothek (`p` an Position 3 des Selektionsschlüssels in 7001), gilt seine Standortsignatur auch dort.
  - kind: codes
    text: |-
      Nach der MARC-Konkordanz von 2014 hat `$l` bis zu drei Positionen. Die erste regelt die Fernleihe:

      - `a`: nur Ausleihe, keine Kopien
      - `e`: keine Ausleihe, aber elektronische Kopie an Endnutzer
      - `k`: keine Ausleihe, nur Papierkopien
      - `l`: Ausleihe und Kopie
      - `n`: keine Fernleihe

      Die Positionen 2 und 3 nennen Einschränkungen, etwa aus Verträgen. Ein `x` an diesen Stellen wird nicht nach MARC 21 übernommen.
  examples:
  - value: Einzelsignaturen @ u % l
  - value: ME 0071 % k
