pica3: '5051'
tag: 045D
versions:
- label: Kennzeichen maschineller Erschließungsprozesse
  label_en: Markers of automatic indexing processes
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Kennzeichen der maschinellen Sachgruppenvergabe
    repeatable: false
  - code: K
    pica3_mark: $K
    label: Konfiguration der maschinellen Sachgruppenvergabe
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Kennzeichen der maschinellen Beschlagwortung
    repeatable: false
  - code: L
    pica3_mark: $L
    label: Konfiguration der maschinellen Beschlagwortung
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Kennzeichen der maschinellen DDC-Vergabe
    repeatable: false
  - code: M
    pica3_mark: $M
    label: Konfiguration der maschinellen DDC-Vergabe
    repeatable: false
  examples:
  - value: $KK_A9_02_20190522_de
  - value: $KK_A4_04_20150820_de$MMK_610_A5_03_20180125_de
  - value: $KK_A9_01_20180116_de$LS_TOC4_WB45_20180119_de$MMK_610_A5_03_20180125_de
