pica3: '4703'
tag: 047E
versions:
- label: Zweifelsfall aus der Altdatenkonversion
  label_en: Doubtful case from legacy data conversion
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: true
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Art der Anfrage (Code)
    repeatable: false
  - code: c
    pica3_mark: '*'
    label: Text der Anfrage
    repeatable: false
    runs_on: true
  sections:
  - kind: codes
    text: In `$a` steht `unl` für einen unleserlichen Scan und `anf` für eine inhaltliche Anfrage. Ein Text in `$c` ist nur bei `anf` vorgesehen. Die Katalogdaten enthalten außerdem Werte, die mit `agi` beginnen; die Quellen erklären sie nicht.
  examples:
  - value: anf*Bitte Uebereinstimmung zw. Image und Exemplarsatz ueberpruefen. Danke
