catalogues:
- slug: dnb
  name: Deutsche Nationalbibliothek und ZDB
  is_described: true
- slug: hebis
  name: hebis
  marks: 007A $a HEB
- slug: k10plus
  name: K10plus
  marks: |-
    007G $i
    007G $c
