pica3: '4500'
tag: 070A
members: 4510=071A 4520=072A 4530=073A 4540=074A 4550=075A 4560=076A 4570=077A 4580=078A 4590=079A 4600=070M 4610=071M 4620=072M 4630=073M 4640=074M 4650=075M 4660=076M 4670=077M 4680=078M 4690=079M
versions:
- label: 'Feldgruppe: Typ und einleitende Wendung'
  label_en: 'Field group: type and introductory phrase'
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: '|...|'
    label: Typ und Steuerung der Nebeneintragung
    repeatable: false
  - code: c
    pica3_mark: -ohne-
    label: Einleitende Wendung
    repeatable: false
  sections:
  - kind: beschreibung
    text: |-
      Es gibt 20 Feldgruppen. Für die Gruppen 1 bis 10 steht dieses Feld unter 45X0 (PICA+ 07XA), für die Gruppen 11 bis 20 unter 46X0 (07XM). X läuft jeweils von 0 bis 9. Felder, die in den ersten drei Ziffern übereinstimmen, gehören zur selben Gruppe.

      In `$a` bezeichnen zwei Kleinbuchstaben den Typ; ein folgendes `+` oder `-` steuert die Nebeneintragung. `$c` wird nur gebraucht, wenn sich die Wendung nicht schon aus dem Typ ergibt.
  examples:
  - value: '|bk-|'
  - value: '|pt-|Parallelsacht.:'
