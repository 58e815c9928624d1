slug: 4702-bezug
name: Art des Bezugs (4702 $S)
unlisted: info
codes:
- code: k
  label: Medienkombination
  source: pica4j
- code: w
  label: Signatur früherer oder weiterer Ausgaben
  source: pica4j
