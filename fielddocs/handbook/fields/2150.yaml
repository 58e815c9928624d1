pica3: '2150'
tag: 006V
summary_en: An identifier of the object described. For publishers’ announcements from MVB it is the number in the German books-in-print directory (VLB). For online publications it may be an ISSN, a DOI or a publisher’s own ID, usually preceded by “NP”. For e-journals it links automatically delivered issues and articles to the title record, so it must be entered before delivery. The field is repeatable and allowed in all online records and in types *a, *c, *E, *f and *F.
notes:
- section: verwendung
  title: Satzart *f
  text: In der Handbuchseite steht `*/*F`. Gemeint ist `*f/*F`, wie auch in der Fassung von 2012.
  source: wiki
- section: beschreibung
  title: „NP“ darf fehlen
  text: Zwei Beispiele der Handbuchseite und 27 % der ausgezählten Online-Datensätze haben kein „NP“. Feldbuch beanstandet das nicht.
  source: data
- section: altdaten
  title: Die Fassung von 2016
  text: Der Text vom 01.06.2016 steht in der Handbuchseite ohne die Überschrift „Altdaten“ hinter den Beispielen. Er ist eine alte Fassung und wird hier als solche geführt.
versions:
- date: '2021-11-02'
  label: IDN des VLB oder sonstige eindeutige Identifizierung bei Netzpublikationen
  label_en: VLB number or other identifier of an online publication
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
    required: true
    scheme: identifier
  index_keys:
  - key: NUM/VID
    subfield: $0
    routine: (N) "Nummern"
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*a'
    usage: allowed
  - pattern: '*c'
    usage: allowed
  - pattern: '*E'
    usage: allowed
  - pattern: '*f'
    usage: allowed
    source: wiki
  - pattern: '*F'
    usage: allowed
  - pattern: '*'
    usage: forbidden
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/2150.pdf
  sections:
  - kind: verwendung
    text: |-
      Erlaubt ist das Feld in jedem O-Satz, außerdem in den Satzarten `*a`, `*c`, `*E`, `*f` (Wiki) und `*F`.

      Bei `*ac`, `Oaf` und `Olfo` kommt sein Inhalt aus Fremddaten.
  - kind: zdb-format
    text: Bei fortlaufenden und bei integrierenden Ressourcen gilt zusätzlich, was das ZDB-Format festlegt.
  - kind: beschreibung
    text: |-
      Das Feld nimmt eine Kennung auf, die ein Objekt eindeutig bezeichnet. Stammt der Datensatz aus einer Verlegermeldung der MVB, ist das die Nummer des Titels im Verzeichnis lieferbarer Bücher (VLB).

      Bei Netzpublikationen kommen verschiedene Kennungen in Frage, etwa eine ISSN, ein DOI oder eine verlagsinterne ID. Dort beginnt das Feld mit „NP“.

      ### Arten von Kennungen {#kennungen}

      Die Handbuchseite schreibt keine Form vor. Feldbuch nimmt jeden Text aus druckbaren Zeichen an und sagt, wonach eine Kennung aussieht (Redaktion):

      | Art | Form |
      |---|---|
      | VLB-Nummer | 7 Ziffern oder 32 Hexadezimalzeichen |
      | ISSN | `1868-4874` |
      | ZDB-ID | `2631928-7` |
      | DOI | beginnt mit `10.` |
      | URL oder URN | beginnt mit `http` oder `urn:` |

      Sieht ein Wert wie eine ISSN oder ZDB-ID aus und passt die letzte Stelle nicht dazu, gibt es eine Warnung, ebenso bei „NP“ ohne Kennung dahinter (Redaktion).
  - kind: ausfuehrungsbestimmungen
    text: |-
      Werden Inhalte einer Online-Zeitschrift automatisch abgeliefert, verbindet dieses Feld den Titeldatensatz mit den Datensätzen ihrer Ausgaben, also der Hefte oder Artikel. Der Identifier darf einem Standard wie der ISSN folgen; verlangt ist das nicht.

      Damit der Import richtig verknüpft, muss beides erfüllt sein:

      1. Der Identifier steht schon vor der Ablieferung im Titeldatensatz.
      2. Die Metadaten der gelieferten Ausgaben enthalten denselben Identifier.
  - kind: codes
    text: Für dieses Feld sind keine Codes festgelegt.
  - kind: altdaten
    former_anchors: hinweis-spuren-der-textgewinnung
  examples:
  - value: NPLK_ODW
    group: Netzpublikationen
  - value: NPdp.4039.pdf
    group: Netzpublikationen
  - value: 1868-4874
    group: Netzpublikationen
  - value: 2631928-7
    group: Netzpublikationen
  - value: 162692bd5edb4f4ab998a15829b34d55
    group: Körperliche Medienwerke
  - value: '3236862'
    group: Körperliche Medienwerke
  - value: '3250162'
    group: Körperliche Medienwerke
- date: '2016-06-01'
  label: IDN des VLB oder sonstige eindeutige Identifizierung bei Netzpublikationen
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
    required: true
    scheme: identifier
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*a'
    usage: allowed
  - pattern: '*c'
    usage: allowed
  - pattern: '*E'
    usage: allowed
  - pattern: '*f'
    usage: allowed
    source: wiki
  - pattern: '*F'
    usage: allowed
  - pattern: '*'
    usage: forbidden
  sections:
  - kind: beschreibung
    text: |-
      Das Feld nimmt eine Kennung auf, die ein Objekt eindeutig bezeichnet. Stammt der Datensatz aus einer Verlegermeldung der MVB, ist das die Nummer des Titels im Verzeichnis lieferbarer Bücher (VLB).

      Bei Netzpublikationen kommen verschiedene Kennungen in Frage. Teilweise beginnt das Feld mit „NP“.

      Werden periodische Netzpublikationen über eine Schnittstelle abgeliefert, braucht jeder Zeitschriftentitel einen Identifier. Er muss im Titeldatensatz stehen und jede übermittelte Ausgabe und jeden Artikel begleiten. So lassen sich Ausgaben und Artikel ihrer Zeitschrift zuordnen.
  - kind: ausfuehrungsbestimmungen
    text: |-
      Wie der Identifier einer Netzpublikation lautet, ist frei wählbar.

      Wird eine Online-Zeitschrift automatisch abgeliefert, muss der festgelegte Identifier schon vor der Ablieferung im Titeldatensatz stehen.
- date: '2012-12-12'
  label: IDN des VLB oder sonstige eindeutige Identifizierung bei Netzpublikationen
  wording: restated
  source: 'ILTIS-Handbuch der Deutschen Nationalbibliothek: Titeldaten, Formatdokumentation, Feldbeschreibungen'
  repeatable: true
  has_borrowed_tables: true
  subfields:
  - code: '0'
    pica3_mark: -ohne-
    label: Identifikationsnummer
    repeatable: false
    required: true
    scheme: identifier
  type_rules:
  - pattern: O*
    usage: allowed
  - pattern: '*a'
    usage: allowed
  - pattern: '*c'
    usage: allowed
  - pattern: '*E'
    usage: allowed
  - pattern: '*f'
    usage: allowed
  - pattern: '*F'
    usage: allowed
  - pattern: '*'
    usage: forbidden
  links:
  - kind: zeta
    url: http://www.zeitschriftendatenbank.de/erschliessung/arbeitsunterlagen/zeta/2150/
  sections:
  - kind: verwendung
    text: |-
      Erlaubt ist das Feld in jedem O-Satz, nach dem Update außerdem in den Satzarten `*a`, `*c`, `*E`, `*f` und `*F`.

      Bei `*ac`, `Oaf` und `Olfo` kommt sein Inhalt aus Fremddaten.
  - kind: beschreibung
    text: |-
      Das Feld nimmt eine Kennung auf, die ein Objekt eindeutig bezeichnet. Stammt der Datensatz aus einer Verlegermeldung der MVB, ist das die Nummer des Titels im Verzeichnis lieferbarer Bücher (VLB).

      Bei Netzpublikationen kommen verschiedene sonstige Kennungen in Frage. Teilweise beginnt das Feld mit „NP“.

      Werden Online-Zeitschriften über eine Schnittstelle abgeliefert, braucht jeder Zeitschriftentitel einen Identifier. Er muss im Titeldatensatz (`Obvz`) stehen und jede übermittelte Ausgabe begleiten. So lassen sich die Ausgaben ihrer Zeitschrift zuordnen.
  examples:
  - value: '3236862'
    group: Körperliche Medienwerke
  - value: '3250162'
    group: Körperliche Medienwerke
  - value: NPLK_ODW
    group: Netzpublikationen
  - value: NPdp.4039.pdf
    group: Netzpublikationen
  - value: NPFrankfurt School Working Paper Nr. 109
    group: Netzpublikationen
  - value: 1868-4874
    group: Netzpublikationen
  - value: 2631928-7
    group: Netzpublikationen
