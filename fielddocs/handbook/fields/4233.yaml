pica3: '4233'
tag: 046X
versions:
- label: Bestandserhaltung und Archivierungsabsprachen
  label_en: Preservation actions and archiving agreements
  wording: short
  source: pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '583'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '*...*'
    label: Stand der Archivierung einer elektronischen Ressource
    repeatable: false
    code_table: 4233-archivierung
  - code: '3'
    pica3_mark: $3
    label: Bestandsangaben
    repeatable: false
  - code: a
    pica3_mark: $a
    label: Maßnahme zum Bestandsschutz (Code)
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Datum der Maßnahme
    repeatable: false
  - code: f
    pica3_mark: $f
    label: Kontext oder Rechtsgrundlage
    repeatable: true
  - code: h
    pica3_mark: $h
    label: Rechtliche Verantwortung
    repeatable: false
  - code: i
    pica3_mark: $i
    label: Methode
    repeatable: false
  - code: k
    pica3_mark: $k
    label: Ausführende Stelle
    repeatable: false
  - code: l
    pica3_mark: $l
    label: Schadensbilder
    repeatable: false
  - code: z
    pica3_mark: $z
    label: Anmerkung
    repeatable: false
  - code: '5'
    pica3_mark: $5
    label: Bibliothek oder Institution
    repeatable: false
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/4233.pdf
  examples:
  - value: $aaa$5DE-101
  - value: '*a*'
  - value: $aaa$fPEBW$5DE-31
- date: '2013-05-29'
  label: Langzeitarchivierung und Bestandsschutz
  label_en: Long-term archiving and preservation
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '*...*'
    label: Stand der Archivierung einer elektronischen Ressource
    repeatable: false
  - code: a
    pica3_mark: -ohne-
    label: Maßnahmen zum Bestandsschutz
    repeatable: false
  - code: h
    pica3_mark: _:_
    label: Sonstige Angaben
    repeatable: false
