slug: 0701-zugangsart
name: Zugangsart (0701)
unlisted: info
codes:
- code: ge
  label: Zugangsart „ge“ (in den Quellen nicht aufgelöst)
  source: pica4j
- code: ka
  label: Zugangsart „ka“ (in den Quellen nicht aufgelöst)
  source: pica4j
- code: pa
  label: Zugangsart „pa“ (in den Quellen nicht aufgelöst)
  source: pica4j
- code: pz
  label: Zugangsart „pz“ (in den Quellen nicht aufgelöst)
  source: pica4j
- code: ta
  label: Zugangsart „ta“ (in den Quellen nicht aufgelöst)
  source: pica4j
