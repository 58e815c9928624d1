series:
- letter: A
  label: Veröffentlichungen des Verlagsbuchhandels
  label_en: publications of the book trade
  issues_per_year: 53
  former_issues_per_year: 58
  former_issues_until: 1990
  source: page
- letter: B
  label: Veröffentlichungen außerhalb des Verlagsbuchhandels
  label_en: publications outside the book trade
  issues_per_year: 53
  source: page
- letter: C
  label: Karten
  label_en: maps
  issues_per_year: 4
  source: page
- letter: G
  label: Fremdsprachige Germanica und Übersetzungen
  label_en: foreign-language Germanica and translations
  issues_per_year: 4
  ended: '2003-10-31'
  source: page
- letter: H
  label: Hochschulschriften
  label_en: university publications
  issues_per_year: 12
  source: page
- letter: M
  label: Musikalien
  label_en: printed music
  issues_per_year: 12
  source: wiki
- letter: O
  label: Online-Publikationen
  label_en: online publications
  issues_per_year: 12
  source: page
- letter: T
  label: Musiktonträger
  label_en: sound recordings
  issues_per_year: 12
  source: wiki
