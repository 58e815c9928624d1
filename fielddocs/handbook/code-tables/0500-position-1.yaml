slug: 0500-position-1
name: Physische Form (0500, Position 1)
unlisted: warning
codes:
- code: A
  label: Druckschrift (auch Kartenreihe)
  source: directory
- code: B
  label: Audiovisuelles Material (auch Bilder und Plakate, ohne CDs)
  source: directory
- code: C
  label: Blindenschriftträger
  source: directory
- code: D
  label: Korrespondenz, Brief
  source: directory
- code: E
  label: Mikroform
  source: directory
- code: G
  label: Musiktonträger
  source: pica4j
- code: H
  label: Manuskript, Typoskript, Belegexemplar
  source: directory
- code: K
  label: Kartenmaterial (ohne Kartenreihen)
  source: directory
- code: L
  label: Lebensdokument, Sachakte
  source: directory
- code: M
  label: Noten
  source: pica4j
- code: O
  label: Elektronische Ressource im Fernzugriff
  source: directory
- code: P
  label: Trägermaterial (Papiere und Einbände)
  source: directory
- code: Q
  label: Ausstellung oder Sammlung
  source: directory
- code: S
  label: Elektronische Ressource auf Datenträger (auch CDs)
  source: directory
- code: V
  label: Sammlung (Konvolut)
  source: directory
- code: X
  label: Sonstiger Sachzeuge
  source: directory
- code: Z
  label: Medienkombination
  source: directory
- code: a
  label: 'Infosatz: Druckschrift (auch Mailboxsatz)'
  source: zdb
- code: b
  label: 'Infosatz: Audiovisuelles Material'
  source: wiki
- code: c
  label: 'Infosatz: Blindenschriftträger'
  source: wiki
- code: d
  label: 'Infosatz: Korrespondenz, Brief'
  source: wiki
- code: e
  label: 'Infosatz: Mikroform'
  source: wiki
- code: g
  label: 'Infosatz: Musiktonträger'
  source: wiki
- code: h
  label: 'Infosatz: Manuskript, Typoskript, Belegexemplar'
  source: wiki
- code: k
  label: 'Infosatz: Kartenmaterial'
  source: wiki
- code: l
  label: 'Infosatz: Lebensdokument, Sachakte'
  source: wiki
- code: m
  label: 'Infosatz: Noten'
  source: wiki
- code: o
  label: 'Infosatz: Elektronische Ressource im Fernzugriff'
  source: zdb
- code: p
  label: 'Infosatz: Trägermaterial'
  source: wiki
- code: q
  label: 'Infosatz: Ausstellung oder Sammlung'
  source: wiki
- code: s
  label: 'Infosatz: Elektronische Ressource auf Datenträger'
  source: zdb
- code: v
  label: 'Infosatz: Sammlung (Konvolut)'
  source: wiki
- code: x
  label: 'Infosatz: Sonstiger Sachzeuge'
  source: wiki
- code: z
  label: 'Infosatz: Medienkombination'
  source: wiki
