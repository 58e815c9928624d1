slug: 1140-veroeffentlichungsart
name: Veröffentlichungsart und Inhalt (1140)
unlisted: info
codes:
- code: aa
  label: Amtsblatt, Gesetz- und Verordnungsblatt
  source: zdb
- code: ab
  label: Abstract
  source: zdb
- code: ao
  label: Zeitung für die allgemeine Öffentlichkeit
  source: zdb
- code: az
  label: Anzeigenblatt
  source: zdb
- code: bi
  label: Bibliografie
  source: zdb
- code: da
  label: Datenbank
  source: zdb
- code: di
  label: Directory
  source: zdb
- code: eo
  label: Zeitung für eine eingeschränkte Öffentlichkeit
  source: zdb
- code: es
  label: Entscheidungssammlung
  source: zdb
- code: fb
  label: Fortschrittsbericht
  source: zdb
- code: ft
  label: Fachzeitung
  source: zdb
- code: fz
  label: Firmenzeitschrift oder Firmenzeitung
  source: zdb
- code: ha
  label: Haushaltsplan
  source: zdb
- code: il
  label: Illustrierte
  source: zdb
- code: in
  label: Index
  source: zdb
- code: ko
  label: Kongressbericht
  source: zdb
- code: kt
  label: Bibliothekskatalog
  source: zdb
- code: lp
  label: Lokale Zeitung
  source: zdb
- code: me
  label: Messeblatt
  source: zdb
- code: mg
  label: Magazin
  source: zdb
- code: re
  label: Report-Serie
  source: zdb
- code: rf
  label: Referateorgan
  source: zdb
- code: rp
  label: Regionale Zeitung
  source: zdb
- code: sc
  label: Schulschrift
  source: zdb
- code: st
  label: Statistik
  source: zdb
- code: ub
  label: Übersetzungszeitschrift
  source: zdb
- code: up
  label: Überregionale Zeitung
  source: zdb
- code: ws
  label: Website
  source: zdb
