pica3: '0600'
tag: 017A
versions:
- label: Code-Angaben (Reihe, Materialart, Eigenschaften)
  label_en: Codes (series, material type, properties)
  wording: short
  source: DNB-Wiki; pica4J; ZDB-Format; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Codelisten der ZDB; Katalogdaten
  repeatable: false
  marc21: 090
  lenient: true
  subfields:
  - code: a
    pica3_mark: -ohne-
    label: Code
    repeatable: true
    separator: ;
    code_table: 0600-codes
  index_keys:
  - key: ICD/ICD
    subfield: $a
    routine: wortweise mit Sonderzeichen
    source: wiki
  type_rules:
  - pattern: '*'
    usage: allowed
    source: wiki
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/0600.pdf
  - kind: source
    url: https://wiki.dnb.de/pages/diffpagesbyversion.action?pageId=238290098&selectedPageVersions=11&selectedPageVersions=10
  sections:
  - kind: verwendung
    text: Jede Satzart darf das Feld enthalten. Bei fortlaufenden und integrierenden Ressourcen gilt außerdem das ZDB-Format.
  - kind: beschreibung
    text: Kurze Codes halten fest, in welcher Reihe der Deutschen Nationalbibliografie ein Titel erscheint, um welches Material es sich handelt und welche weiteren Eigenschaften er hat. Ein Code hat in der Regel zwei Kleinbuchstaben.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Vor dem ersten Code steht kein Steuerzeichen. Jeder weitere folgt nach einem Semikolon, ohne Leerzeichen: `0600 ra;di`.

      **Reihencode**

      - Er ist obligatorisch in den Satzarten `*a`, `*f`, `*F`, `*bvz` und `*dvz`, sobald der Titel in die bibliografischen Dienstleistungen eingeht.
      - Auch Sätze mit einer Pseudoheftnummer in 2105 erhalten ihn, damit sie sich danach suchen lassen.
      - In `*bvz` und `*dvz` wird er auf dem neuesten Stand gehalten (Prinzip „Latest“). Der Titel wird deshalb nicht noch einmal angezeigt.
      - `rm` und `rt` vergibt das System.

      **Einzelne Codes**

      - `di` bewirkt, dass eine Dissertation oder Habilitationsschrift aus Reihe A oder B auch in Reihe H erscheint. Der Satz bekommt dann in 2105 eine zweite Lieferungsnummer.
      - `at` kennzeichnet seit März 2009 unselbstständige Werke der Satzarten `Alxo`, `Olfo` und `Oaf`. In den beiden Satzarten für Netzpublikationen setzt ihn das System.
      - `co` wird von Hand erfasst oder durch eine von Hand gestartete Routine ergänzt.
  - kind: codes
    text: |-
      DMA steht für das Deutsche Musikarchiv. Dort haben `la` und `nl` eine eigene Bedeutung.

      Bei Codes aus der MARC-Konkordanz ist die Bedeutung daraus erschlossen, wie die DNB sie nach MARC 21 umsetzt.

      Die Tabelle ist nicht vollständig: In den Katalogdaten sind etwa `yy`, `va`, `tn` und `gw` häufig, doch keine Quelle erklärt sie. Ein unbekannter Code ist deshalb kein Fehler.
  - kind: altdaten
    text: '`li` und `öb` stehen nur in Altdaten, `sm` wird seit dem Umstieg auf RDA nicht mehr vergeben. Reihe G erschien bis 2003 mit den Teilen 1 (`rg`) und 2 (`ru`); Übersetzungen mit `ru` werden seit 2004 in Reihe A angezeigt.'
  examples:
  - value: ro;rb;di;pb
  - value: ru;si;tl
