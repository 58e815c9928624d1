pica3: '6700'
tag: 245Z
notes:
- title: Nutzt die DNB das Feld?
  text: Das Feldverzeichnis von 2013 und pica4J nennen als Inhalt die Überschriften aus der Systematik des Deutschen Exilarchivs (DEA). Nach dem DNB-Wiki, das hier den Vorrang hat, verwendet die DNB das Feld nicht.
versions:
- label: Lokale Notation
  label_en: Local class number
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013)
  repeatable: true
  marc21: 094
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Lokale Notation
    repeatable: true
  index_keys:
  - key: LNO/LNO
    routine: Phrase
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/erschliessung/arbeitsunterlagen/zdbformat/6700/
  - kind: source
    url: https://wiki.dnb.de/pages/viewpage.action?pageId=242290928
  sections:
  - kind: verwendung
    text: Die Deutsche Nationalbibliothek selbst belegt das Feld nicht. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: Hier steht, an welcher Stelle ihrer eigenen Systematik die katalogisierende Einrichtung die Ressource einordnet.
  - kind: ausfuehrungsbestimmungen
    text: Erlaubt sind bis zu 50 Felder 6700.
