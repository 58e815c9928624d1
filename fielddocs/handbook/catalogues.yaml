catalogues:
- slug: dnb
  name: Deutsche Nationalbibliothek und ZDB
  is_described: true
