pica3: '2005'
tag: 005I
versions:
- label: Autorisierte ISSN des nationalen ISSN-Zentrums
  label_en: ISSN authorised by the German ISSN centre
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '022'
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Autorisierte ISSN mit Bindestrich
    repeatable: false
    scheme: issn
    wrong_values_in: '2019'
    code_table: 2005-platzhalter
  - code: a
    pica3_mark: -ohne-
    label: Key Title
    repeatable: false
  - code: b
    pica3_mark: $b
    label: Qualifier zum Key Title
    repeatable: false
  - code: c
    pica3_mark: $c
    label: Abgekürzter Key Title
    repeatable: false
  - code: d
    pica3_mark: $d
    label: Qualifier zum abgekürzten Key Title
    repeatable: false
  - code: t
    pica3_mark: $t
    label: Zeitliche Gültigkeit
    repeatable: false
  - code: p
    pica3_mark: $p
    label: Exportcode
    repeatable: false
    code_table: 2005-exportcode
  - code: z
    pica3_mark: $z
    label: Gelöschte ISSN
    repeatable: true
  - code: l
    pica3_mark: $l
    label: ISSN-L
    repeatable: false
    scheme: issn
  - code: m
    pica3_mark: $m
    label: Gelöschte ISSN-L
    repeatable: true
  index_keys:
  - key: TIT/KTI
    subfield: $a, $b, $c, $d
    routine: wortweise
    source: wiki
  - key: NUM/ISS
    subfield: $0, $l, $m, $z
    routine: Nummern
    source: wiki
  - key: NUM/ISK
    subfield: $p
    routine: Nummern
    source: wiki
  type_rules:
  - pattern: '*b*z'
    usage: allowed
    source: wiki
  - pattern: '*d*z'
    usage: allowed
    source: wiki
  - pattern: '*'
    usage: forbidden
    source: wiki
  links:
  - kind: zdb
    url: https://www.zeitschriftendatenbank.de/erschliessung/zdbformat/2005/
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/2005
  sections:
  - kind: verwendung
    text: Vorgesehen ist das Feld für die Satzarten `*b*z` und `*d*z`. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: Hier steht die ISSN, die das Nationale ISSN-Zentrum für Deutschland zugeteilt hat, zusammen mit dem Key Title und dessen Qualifiern. Die ISSN der Vorlage steht dagegen in Feld 2010, eine formal falsche in Feld 2019.
  - kind: ausfuehrungsbestimmungen
    text: |-
      - Vor der ISSN steht kein einleitender Text. Auf sie folgt ein Stern und dann der Key Title.
      - Wer `/n/` eingibt, lässt die ISSN vom System erzeugen.
      - Beginnt der Key Title mit Wörtern, die nicht mitsortieren, etwa einem Artikel, stehen vor dem ersten Ordnungswort ein Leerzeichen und `@`.
      - Mehrere Qualifier in `$b` oder `$d` werden durch Punkt und Leerzeichen getrennt.
      - `$c`, `$d`, `$l`, `$m`, `$t` und `$z` füllt nur die ISSN-Redaktion. Ihr Inhalt bleibt unverändert.
      - Gehört die ISSN nicht zu der Publikation, wird das ganze Feld entfernt.
  examples:
  - value: 1611-6925*Zeitschrift zum Stiftungswesen
  - value: 0340-4048*
  - value: 2194-0568*Saarwirtschaft$bZeitschrift. 2012
- date: '2013-05-29'
  label: Autorisierte ISSN des nationalen ISSN-Zentrums der DNB
  label_en: ISSN authorised by the ISSN centre of the DNB
  wording: short
  source: Feldverzeichnis der DNB (2013)
  repeatable: true
  lenient: true
  subfields:
  - code: '0'
    pica3_mark: '...*'
    label: Autorisierte ISSN mit Bindestrich
    repeatable: false
    scheme: issn
  - code: a
    pica3_mark: -ohne-
    label: Key Title
    repeatable: false
  - code: b
    pica3_mark: _(...)
    label: Qualifier zum Key Title
    repeatable: false
  - code: t
    pica3_mark: _<...>
    label: Zeitliche Gültigkeit
    repeatable: false
  - code: p
    pica3_mark: '%'
    label: Kommentar zur ISSN
    repeatable: false
