pica3: '4218'
tag: 046I
versions:
- label: Physische Beschreibung oder Aufführungsdauer (Bonner Katalog)
  label_en: Physical description or duration (Bonner Katalog)
  wording: short
  source: pica4J; MARC-Konkordanz der DNB (2014)
  repeatable: false
  marc21: '500'
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Text der Anmerkung
    repeatable: false
    legacy: true
  sections:
  - kind: altdaten
    text: Seit dem Umstieg auf RDA wird das Feld nicht mehr belegt.
