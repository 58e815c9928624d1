pica3: '2105'
tag: 006U
summary_en: 'Either the issue of the Deutsche Nationalbibliografie in which a title was listed (JJ,RHH: year, series, issue; up to 2009 followed by a running number), or a pseudo-issue number of the same form. A daily run adds the issue number. Cataloguers enter a pseudo-issue number by hand to mark a special collection or reference stock, or to keep a title out of the bibliographic services. The field is repeatable, and forbidden in the parent records of multipart works (*c, *E) and in information records.'
notes:
- title: Ist $0 wiederholbar?
  text: Die Handbuchseite kennzeichnet `$0` als wiederholbar, eine spätere Ausgabe des Handbuchs als nicht wiederholbar. Bei einem zweiten `$0` warnt Feldbuch deshalb. Wiederholen Sie besser das ganze Feld.
  source: wiki
- section: codes
  title: 04,P01-f-11 steht zweimal in der Tabelle
  text: Die Handbuchseite führt 04,P01-f-11 mit zwei verschiedenen Bedeutungen auf; Feldbuch zeigt beide. Die zweite (Sammlung Künstlerische Drucke) meint vermutlich 04,P01-f-31, das in den Katalogdaten vorkommt.
  source: data
- section: codes
  title: 04,P01-s-51 ohne Sammlung
  text: Bei 04,P01-s-51 nennt die Handbuchseite keine Sammlung. Die Zelle bleibt leer. Bei 04,P01-s-41 folgt dort auf die Jahresangabe eine leere Klammer.
- section: codes
  title: Weitere Reihen und Nummern
  text: Die Handbuchseite nennt die Reihen A, B, C, G, H und O. Belegt sind außerdem die Reihen M und T (Wiki) (Daten). Die Namen der Reihen und die Zahl ihrer Lieferungen hat die Redaktion ergänzt. Bis 1990 kommen in Reihe A Lieferungen bis Nr. 58 vor (Daten). Bei jeder Pseudoheftnummer steht ihre Quelle.
- section: codes
  title: Zeitschriften der Handbibliothek 2011 und 2012
  text: Die Handbuchseite widerspricht sich. Nach ihrer Tabelle erhalten Zeitschriften der Handbibliothek von Ende 1995 bis 2012 die Nummer 95,P01. Nach ihrem Text gilt schon ab 2011 für alle Monografien und Zeitschriften der Handbibliothek 95,P02. Sicher ist also 95,P01 bis 2010 und 95,P02 ab 2013; für 2011 und 2012 nennt der Wegweiser beide.
- section: codes
  title: 95,P01 auch bei Schriftenreihen
  text: Laut Handbuchseite gilt 95,P01 ab 2011 nur für Zeitschriften (`*bvz`). Die Ausnahme im selben Absatz umfasst aber auch Schriftenreihen (`*dvz`). Feldbuch lässt die Nummer bei beiden zu.
- section: ausfuehrungsbestimmungen
  title: 95,P01 und monografische Sätze
  text: Die Handbuchseite behandelt 94,P01, 95,P01 und 95,P02 in einem Absatz und beschreibt dort das Update monografischer Sätze (`*ac`, `*am`). An anderer Stelle behält sie 95,P01 den Zeitschriften vor. Feldbuch bezieht diese Schritte deshalb nur auf die beiden anderen Nummern und warnt bei 95,P01 in einem monografischen Satz.
- section: codes
  title: Beginn und Ende der Nummern
  text: Ein Jahr der Einführung nennt die Handbuchseite nur für 10,P01, nämlich 2010. Feldbuch rechnet ab dem 01.01.2010 und lässt 01,P01 am Tag davor enden. Die übrigen Jahresangaben sagen, seit wann eine Nummer einem Bestand vorbehalten ist, nicht, seit wann es sie gibt.
- section: altdaten
  title: Schreibfehler im letzten Link
  text: Im letzten Link der Handbuchseite steht `pagelId`; gemeint ist wohl `pageId`.
versions:
- date: '2017-01-19'
  label: Lieferungsnummer der Deutschen Nationalbibliografie und/oder Pseudoheftnummer (m)
  label_en: Issue number of the national bibliography, or pseudo-issue number
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: JJ,RHH WV-Lieferungsnummer und/oder Pseudoheftnummer
    repeatable: true
    repetition_disputed: true
    required: true
    marc21: '015 ## $a $2dnb'
    scheme: issue-number
    code_table: pseudo-issues
  index_keys:
  - key: NUM/WVN
    routine: N
  type_rules:
  - pattern: '*c'
    usage: forbidden
  - pattern: '*E'
    usage: forbidden
  - pattern: '[a-z]'
    usage: forbidden
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2105.pdf
  - kind: other
    url: https://wiki.dnb.de/download/attachments/41157656/2105.pdf?version=3&modificationDate=1355746539000&api=v2
  - kind: other
    url: https://wiki.dnb.de/pages/viewpage.action?pagelId=50759561
  sections:
  - kind: verwendung
    text: |-
      Das Feld ist wiederholbar. Lieferungsnummern und alle Pseudoheftnummern sind indexiert.

      **Lieferungsnummer.** Ein täglicher Lauf erzeugt sie. Er trägt Feld 2105 in jeden Titelsatz ein, auf den beides zutrifft:

      - Die Satzart ist `*a`, `*f`, `*F`, `*bvz` oder `*dvz`.
      - Feld 0599 hat den Status „a“.

      Nicht erlaubt ist das Feld in Infosätzen und in den übergeordneten Satzarten begrenzter Werke. Einen Infosatz erkennen Sie am Kleinbuchstaben an Position 1 von Feld 0500 (Wiki).

      **Pseudoheftnummer.** In bestimmten Fällen erfassen Sie sie von Hand anstelle der Lieferungsnummer:

      - Die übergeordneten Datensätze mehrteiliger Monografien (`*c`, `*E`) dürfen keine erhalten.
      - Bei einer Schriftenreihe (monografische Reihe, `*dvz`), die neu und nach RDA erfasst wird, darf sie entfallen. Die Ausnahme steht bei 95,P01.
      - Zeitschriften (`*bvz`) erhalten sie, wenn die Bedingungen für die Vergabe erfüllt sind; siehe die [Ausführungsbestimmungen](#ausfuehrungsbestimmungen).
  - kind: zdb-format
    text: Bei fortlaufenden Ressourcen gilt zusätzlich, was das ZDB-Format festlegt.
  - kind: beschreibung
    text: |-
      In Feld 2105 steht entweder eine Lieferungsnummer aus einer der Reihen A, B, C, H und O oder eine Pseudoheftnummer. Ein Datensatz kann auch beides haben: ein Feld für die Lieferung und ein zweites, dessen Pseudoheftnummer einen besonderen Bestand bezeichnet.

      Eine Pseudoheftnummer hat im ILTIS-System zwei mögliche Aufgaben:

      - Sie kennzeichnet einen Bestand an Titeldaten, etwa eine Sondersammlung oder eine Handbibliothek.
      - Sie dient als Platzhalter für eine Publikation, die in den bibliografischen Dienstleistungen nicht erscheinen soll.

      ### Wiederholung des Feldes {#wiederholung}

      **Hochschulschriften.** Hat eine Dissertation oder Habilitationsschrift ihre primäre Anzeige in Reihe A oder B, kommt sie außerdem in Reihe H. Das steuert der Code `di` in Feld 0600. Neben der Nummer aus Reihe A oder B steht dann in einem zweiten Feld 2105 die Nummer aus Reihe H. In Datensätzen aus der Zeit vor 2010 fehlt sie häufig (Daten).

      **Weitere Exemplare.** Kommt ein Exemplar hinzu, weil eine Handbibliothek es erhält oder weil weitere Altdaten konvertiert werden, so wird die Pseudoheftnummer dieser Sammlung oder Konversion ergänzt. Die alte Anzeigenummer bleibt stehen, ebenso eine Pseudoheftnummer aus einer früheren Migration.

      ### Struktur der Lieferungsnummer {#struktur}

      Die Nummer ist alphanumerisch und hat die Form `JJ,RHH`.

      | Teil | Bedeutung |
      |---|---|
      | `JJ` | Jahrgang der bibliografischen Reihe, zweistellig |
      | `R` | Reihe, als Großbuchstabe: A, B, C, H oder O; bis Oktober 2003 auch G |
      | `HH` | Lieferung der Reihe, zweistellig und innerhalb des Bibliografie-Jahrgangs fortlaufend gezählt |
      | `ZZZZ` | Zählung: laufende Nummer der Titelanzeige innerhalb der Lieferung, vierstellig. Sie wurde nur bis zum Bibliografie-Jahrgang 2009 verwendet. |

      Feldbuch liest die Jahrgänge 50 bis 99 als 1950 bis 1999, die übrigen als 2000 bis 2049 (Redaktion). Der früheste belegte Jahrgang ist 1972 (Daten).

      ### Struktur der Pseudoheftnummer {#pseudoheftnummer}

      Eine Pseudoheftnummer ist wie eine Lieferungsnummer gebaut, zum Beispiel 94,P01. Feldbuch behandelt sie als Code und prüft ihre Ziffern nicht als Jahrgang (Redaktion). Alle Nummern mit ihren Bedingungen stehen unter [Codes](#codes).

      ### Wiedergabe in MARC 21 {#marc-21}

      Das Feld entspricht 015 mit `$a` und `$2`. Für den Export der DNB gilt außerdem (Daten):

      - In `$2` steht `dnb`.
      - `$a` wird innerhalb eines Feldes 015 wiederholt.
      - Die Nummer aus Feld 2100 steht in `$z`; ist sie die einzige, steht sie in `$a`.
      - P-Nummern werden nicht ausgegeben. In den ausgelieferten Daten fehlen aber nur die mit dem Buchstaben P; solche mit L oder F stehen dort (Daten).
      - 015 enthält auch Nummern aus anderen Feldern.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Was für eine einzelne Pseudoheftnummer gilt, steht bei dieser Nummer unter [Codes](#codes).

      ### Pseudoheftnummer und Feld 0599 {#feld-0599}

      Hat ein monografischer Datensatz eine Pseudoheftnummer, so legt das System kein Feld 0599 an. Wenn Sie in der laufenden Erschließung eine Pseudoheftnummer eintragen, löschen Sie ein schon vorhandenes Feld 0599. Der Titel gelangt dann nicht in die bibliografischen Dienstleistungen.

      Gelegentlich stellt sich beim Update eines ND-Satzes heraus, dass er eine Pseudoheftnummer bekommen muss. Feld 2100 lassen Sie dann stehen.

      ### Sondersammlungen und Handbibliotheken {#sondersammlungen}

      Auch wer heute Bestände einer Sondersammlung oder Handbibliothek erfasst, vergibt eine Pseudoheftnummer.

      Folgt auf das Exemplar der Handbibliothek später ein Pflicht- oder Belegexemplar, hat der Datensatz schon eine Pseudoheftnummer. Erfassen Sie dann zusätzlich Feld 0599. Nur so entsteht die Lieferungsnummer, die die bibliografischen Dienstleistungen brauchen.

      ### 94,P01, 95,P01 und 95,P02 {#p-nummern}

      Diese drei Nummern geben Sie von Hand ein; sie sind indexiert.

      Für das Update und für die Korrektur eines monografischen Erwerbungssatzes oder ND-Satzes (`*ac` oder `*am` in Feld 0500) gilt:

      1. Die P-Nummer einfügen.
      2. Im selben Arbeitsgang Feld 0599 löschen, falls es vorhanden ist.
      3. Feld 2100 stehen lassen. Das betrifft die seltenen Fälle, in denen ein ND-Satz oder ein altes CIP-Katalogisat beim Update die Bedingungen für eine Pseudoheftnummer erfüllt.
  - kind: codes
    text: Die Handbuchseite führt in diesem Abschnitt nichts auf. Hier stehen die Reihen und die Pseudoheftnummern, nach denen Feldbuch prüft.
  - kind: altdaten
    text: |-
      Einige Altdatenbestände hatten keine Anzeigenummer (WV-Nummer). Sie bekamen ihre Pseudoheftnummern maschinell, als die Daten vom früheren System der DNB nach PICA/ILTIS übernommen wurden. Spätere Konversionen brachten weitere Nummern mit sich, und bei Bedarf werden neue festgelegt.

      Es gibt auch Datensätze ganz ohne Feld 2105; sie stammen aus der Integration von Altdaten.
    former_anchors: hinweis-spuren-der-textgewinnung
  examples:
  - value: 11,A10
    comment: Jahrgang 2011, Reihe A, Lieferung 10
    group: Lieferungsnummern
  - value: 10,O01
    comment: Jahrgang 2010, Reihe O, Lieferung 1
    group: Lieferungsnummern
  - value: 01,A01,0001
    comment: Jahrgang 2001
    group: Lieferungsnummern
  - value: 86,H03,0955
    group: Lieferungsnummern
  - value: 92,C02,0087
    group: Lieferungsnummern
  - value: 09,A17,1669
    group: Lieferungsnummern
  - value: 10,P01
    group: Pseudoheftnummern
  - value: 94,P01
    group: Pseudoheftnummern
  - value: 08,L01
    group: Pseudoheftnummern
  - value: 04,P01-s-33
    group: Pseudoheftnummern
