pica3: '0701'
tag: 008@
versions:
- label: Signatur und Exemplarangaben bei zentraler Bearbeitung
  label_en: Shelfmark and copy data in central processing
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); Katalogdaten
  repeatable: false
  lenient: true
  subfields:
  - code: a
    pica3_mark: /.../
    label: Exemplarspezifischer Selektionsschlüssel
    repeatable: false
  - code: b
    pica3_mark: -ohne-
    label: Signatur (Zeitschriften) oder Akzessionsnummer (Monografien)
    repeatable: true
    separator: ;
  - code: f
    pica3_mark: ((...))
    label: Kommentar zur ersten Signatur, Akzessionsnummer oder zum Bestand
    repeatable: true
  - code: g
    pica3_mark: ((...))
    label: Kommentar zu weiteren Signaturen oder Akzessionsnummern
    repeatable: true
  - code: h
    pica3_mark: '[[...]]'
    label: Bestandsverlauf bei Zeitschriften und Schriftenreihen
    repeatable: false
  - code: k
    pica3_mark: '@...@'
    label: Kommentar zum Bestand (wie 8034)
    repeatable: false
  - code: c
    pica3_mark: '**'
    label: Zugangsart
    repeatable: false
    code_table: 0701-zugangsart
  - code: i
    pica3_mark: '%'
    label: Zugriffsrechte
    repeatable: false
    code_table: 0701-zugriffsrechte
  - code: e
    pica3_mark: '{...}'
    label: Registrierungsnummer einer elektronischen Ressource
    repeatable: true
  - code: z
    pica3_mark: '#'
    label: ILN des erfassenden Standorts
    repeatable: false
  positions:
  - subfield: a
    start: 1
    end: 1
    label: Selektionsschlüssel
    code_table: 0701-position-1
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0701.pdf
  sections:
  - kind: verwendung
    text: 'Das Feld dient der zentralen Erwerbung und Katalogisierung: Aus einer einzigen Eingabe entstehen die Exemplarsätze für beide Standorte. Wer nur für den eigenen Standort ein Exemplar anlegen will, lässt es weg und erfasst gleich 7001 oder 7002 mit den zugehörigen Feldern.'
  - kind: beschreibung
    text: |-
      Das Feld nimmt Signatur oder Akzessionsnummer und weitere Angaben zum Exemplar auf. Das System verarbeitet es in zwei Schritten:

      1. Beim Speichern legt es den Exemplarsatz des eigenen Standorts an (7001 und folgende Felder).
      2. Am selben Abend legt es den Exemplarsatz des anderen Standorts an und entfernt Feld 0701.

      Den Selektionsschlüssel (`$a`) und die ILN des erfassenden Standorts (`$z`) setzt das System.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Bei Zeitschriften steht in `$b` die Signatur, bei Monografien die Akzessionsnummer. Mehrere trennt ein Semikolon.

      Kommentare stehen in doppelten runden Klammern. Der Kommentar zur ersten Signatur wird in `$f` gespeichert, Kommentare zu weiteren in `$g`.

      Sätze der Exilsammlungen (Pseudoheftnummer 00,P01 in 2105) haben als Neukatalogisat den Selektionsschlüssel `x`, als Retro-Datensatz `m`.
  - kind: codes
    text: |-
      Für die Zugangsart nennen die Quellen `pz`, `ge`, `ka`, `ta` und `pa`, ohne die Kürzel aufzulösen. `pa` fehlt noch im Feldverzeichnis von 2013.

      Zu `$a` und `$i` gibt es keine eigenen Listen. Die Tabellen zeigen die Codes der gleichnamigen Angaben im Exemplarsatz: den Selektionsschlüssel aus 7001 und die Zugriffsrechte aus 7133.
  examples:
  - value: /x/#1
