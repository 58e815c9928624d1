slug: 4085-zugang
name: Zugang zu Online-Ressourcen (4085 $z)
unlisted: info
codes:
- code: KF
  label: Kostenfrei nach Registrierung
  source: zdb
- code: KW
  label: Überwiegend kostenfrei, mit zeitlicher Grenze (Moving Wall)
  source: zdb
- code: LF
  label: Kostenfrei ohne Registrierung
  source: zdb
- code: NL
  label: Deutschlandweit zugänglich als Nationallizenz
  source: zdb
- code: PU
  label: Abrechnung nach Nutzung (Pay-per-Use)
  source: zdb
