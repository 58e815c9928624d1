slug: 4700-herkunft
name: Herkunftskennung (4700 und 4701 $S)
unlisted: info
codes:
- code: AEN
  label: Automatische Erschließungsverfahren, Netzpublikationen
  source: zdb
- code: BEN
  label: Benutzung
  source: directory
- code: BSM
  label: Deutsches Buch- und Schriftmuseum
  source: directory
- code: DEA
  label: Deutsches Exilarchiv
  source: directory
- code: DMA
  label: Deutsches Musikarchiv
  source: directory
- code: ERW
  label: Erwerbung
  source: directory
- code: EXI
  label: Sammlung Exilliteratur
  source: directory
- code: FE
  label: Formalerschließung
  source: directory
- code: IE
  label: Inhaltserschließung
  source: directory
- code: ISS
  label: ISSN-Zentrum
  source: directory
- code: ND
  label: ND-Sätze
  source: directory
- code: NP
  label: Netzpublikationen
  source: directory
- code: PE
  label: PETRUS-Projekte
  source: directory
- code: ZS
  label: Integrierte Zeitschriftenbearbeitung
  source: directory
- code: ZS-F
  label: Integrierte Zeitschriftenbearbeitung der DNB
  source: zdb
