slug: 3000-beziehungskennzeichnung
name: Beziehungskennzeichnung von Personen und Körperschaften ($4)
unlisted: info
codes:
- code: arr
  label: Arrangeur
  source: data
- code: art
  label: Künstler
  source: data
- code: ato
  label: Unterzeichner
  source: data
- code: aui
  label: Verfasser eines Geleitworts
  source: data
- code: aut
  label: Verfasser
  source: zdb
- code: bkd
  label: Buchgestalter
  source: data
- code: cmp
  label: Komponist
  source: data
- code: ctb
  label: Mitwirkender
  source: data
- code: dgs
  label: Akademischer Betreuer
  source: data
- code: edt
  label: Herausgeber
  source: zdb
- code: fmo
  label: Früherer Eigentümer
  source: data
- code: ill
  label: Illustrator
  source: data
- code: isb
  label: Herausgebendes Organ
  source: zdb
- code: lyr
  label: Textdichter
  source: data
- code: nrt
  label: Erzähler
  source: data
- code: oth
  label: 'Sonstige (in der ZDB: Begründer des Werks)'
  source: data
- code: pat
  label: Auftraggeber
  source: data
- code: pbl
  label: Verleger
  source: zdb
- code: pdb
  label: Chefredakteur
  source: zdb
- code: pht
  label: Fotograf
  source: data
- code: prt
  label: Drucker
  source: zdb
- code: rcp
  label: Adressat
  source: data
- code: trl
  label: Übersetzer
  source: data
- code: wpr
  label: Verfasser eines Vorworts
  source: data
