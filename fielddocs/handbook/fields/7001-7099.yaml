pica3: 7001-7099
tag: 208@/01-99
versions:
- label: 'Exemplar eines Standorts: Datum und Selektionsschlüssel'
  label_en: 'Copy at a location: date and selection key'
  wording: short
  source: DNB-Wiki; pica4J; Feldverzeichnis der DNB (2013); Katalogdaten
  lenient: true
  subfields:
  - code: a
    pica3_mark: '..._:_'
    label: Datum (TT-MM-JJ)
    repeatable: false
    scheme: date-dmy
  - code: b
    pica3_mark: -ohne-
    label: Selektionsschlüssel
    repeatable: false
  positions:
  - subfield: b
    start: 1
    end: 1
    label: Art oder Herkunft des Datensatzes
    code_table: 7001-position-1
  - subfield: b
    start: 2
    end: 2
    label: Füllzeichen
    code_table: 7001-position-2
  - subfield: b
    start: 3
    end: 3
    label: Nutzung in der Handbibliothek
    code_table: 7001-position-3
  index_keys:
  - key: SLK/SLK
    subfield: $a
    routine: Phrase
    source: wiki
  - key: SLK/SLK
    subfield: $b
    routine: Phrase
    source: wiki
  type_rules:
  - pattern: '*'
    usage: allowed
    source: wiki
  - pattern: '*c'
    usage: forbidden
    source: wiki
  - pattern: '*E'
    usage: forbidden
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/D/7001-7099.pdf
  - kind: source
    url: https://wiki.dnb.de/display/ILTIS/7001
  sections:
  - kind: verwendung
    text: Nur die Satzarten `*c` und `*E` dürfen das Feld nicht enthalten. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: |-
      Jedes Exemplar eines Standorts hat ein eigenes Feld mit Datum und Selektionsschlüssel. Die Feldnummer zählt die Exemplare, vom ersten (7001) bis zum 99. (7099).

      7001 bleibt den Archivexemplaren der Deutschen Nationalbibliothek vorbehalten. Ab 7002 folgen weitere Exemplare, etwa die der Handbibliotheken, des Deutschen Exilarchivs oder des Deutschen Buch- und Schriftmuseums.

      Das Datum in `$a` trägt das System in der Form TT-MM-JJ ein. Zwischen Datum und Schlüssel steht in PICA3 ein Doppelpunkt mit je einem Leerzeichen davor und danach.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Der Selektionsschlüssel in `$b` ist ein bis drei Zeichen lang:

      - **Position 1** stimmt meist mit Position 3 von Feld 0500 überein; ist diese leer, steht hier `x`. Die Codes `l` und `u` kennzeichnen den Satz stattdessen für maschinelle Änderungsverfahren der ZDB.
      - **Position 2** erhält das Füllzeichen `x`, wenn eine dritte Position folgt.
      - **Position 3** gibt an, ob das Exemplar einer Handbibliothek dient. Bei `p` übernimmt das Pflichtexemplar diese Aufgabe; seine Standortsignatur gilt dann auch für die Handbibliothek (siehe 7100).

      **Exemplare aus Feld 0701.** Enthält ein Titelsatz Feld 0701, legt das System beim Speichern das Exemplar des eigenen Standorts an. Noch am selben Abend ergänzt es das Exemplar des anderen Standorts und löscht Feld 0701. Wer nur für den eigenen Standort ein Exemplar braucht, erfasst stattdessen unmittelbar 7001 oder 7002 ff. mit den zugehörigen Exemplarfeldern.

      Bei Sätzen mit der Pseudoheftnummer 00,P01 (2105) lautet der Schlüssel in Feld 0701 `x` für Neukatalogisate und `m` für Retro-Datensätze.
  - kind: altdaten
    text: |-
      Viele Codes der Position 1 nennen die Konversion oder den Altdatenbestand, aus dem ein Satz stammt.

      Titel des Projekts Retrokonversion II (Pseudoheftnummer 08,L01 in 2105) tragen den Schlüssel `m`, während Feld 0500 an Position 3 ein `l` hat. Desiderata haben an beiden Stellen ein `q`.

      Trifft zu einem Desiderat später ein Exemplar ein und wird der `Aaq`-Satz aktualisiert, wird der Schlüssel in `x` geändert. Zugleich entfällt Position 3 von Feld 0500, in 2105 tritt 94,P01 an die Stelle von 08,L01, und Feld 0599, 8034 sowie die Katalogkartennummern in 2260 und 8595 werden gelöscht.
  examples:
  - value: '19-08-08 : x'
  - value: '11-10-10 : x'
