pica3: '5056'
tag: 045T
versions:
- label: FID-Kennzeichen und Sondersammelgebiete
  label_en: Specialised information service and special subject collections
  wording: short
  source: pica4J; ZDB-Format; MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: 084
  lenient: true
  subfields:
  - code: '2'
    label: FID-Markierung
  - code: a
    pica3_mark: -ohne-
    label: FID-Disziplin oder Nummer des Sondersammelgebiets
    repeatable: true
    separator: ;
  - code: q
    label: ISIL
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/5056.pdf
  sections:
  - kind: beschreibung
    text: Steht in `$2` `FID`, so nennt `$a` die Disziplin und `$q` ein ISIL. Ohne `$2` enthält `$a` Nummern aus dem Sondersammelgebietsplan der DFG; diese Angaben wurden bis 2016 gemacht.
  examples:
  - value: 3,61
  - value: $2FID$aTHEATER$qDE-30
