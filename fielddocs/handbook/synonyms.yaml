synonyms:
- term: Hochschulschrift
  words: Doktorarbeit; thesis
