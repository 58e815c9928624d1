tag: 042@
notes:
- title: Das Datum steht in den Titeldaten in $e
  text: Die GND-Feldliste nennt `$d` als Importdatum. In den Titeldaten enthält `$d` dagegen eine Zahl; ein Datum steht dort in `$e`, das keine Quelle beschreibt.
versions:
- label: Interne Angaben zum Datenimport
  label_en: Internal data import details
  wording: short
  source: GND-Feldliste; Katalogdaten
  lenient: true
  system_written: true
  subfields:
  - code: '0'
    label: Markierung
  - code: c
    label: Name der Importdatei
  - code: d
    label: Datum des Imports (laut GND-Feldliste)
