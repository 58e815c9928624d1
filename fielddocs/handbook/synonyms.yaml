synonyms:
- term: /glossar/
  words: Abkürzungen; Abkürzungsverzeichnis; Begriffe; Fachbegriffe; abbreviations
- term: /konkordanz/
  words: Mapping; Feldliste; Feldübersicht; PICA MARC; crosswalk
- term: /pruefen/
  words: validieren; Validierung; Datensatz prüfen; Datei prüfen; validate; validator
- term: /pseudoheftnummern/
  words: Pseudoheftnummer; Liste der Pseudoheftnummern; alle Pseudoheftnummern; Tabelle der Pseudoheftnummern; Übersicht der Pseudoheftnummern; list of pseudo-issue numbers
- term: /regeln/
  words: Regeln; Fehlermeldungen; Fehlercodes; Validierungsregeln; rules; validation rules
- term: /wegweiser/
  words: Wegweiser; Entscheidungshilfe; Assistent; guide; wizard; richtige Pseudoheftnummer; passende Pseudoheftnummer; Pseudoheftnummer vergeben; welche Pseudoheftnummer vergeben; Pseudoheftnummer wählen; Pseudoheftnummer ermitteln; welche Pseudoheftnummer Titel; welche Nummer vergeben
- term: 00,P01
  words: Exil; Exilarchiv; Exilliteratur; Exilsammlung; DEA; exile collection; exile archive
- term: '0100'
  words: IDN; PPN; Datensatznummer; Satznummer; Identnummer; Identifikationsnummer; Datensatz-ID; Titel-ID; Pica-Produktionsnummer; DNB-Nummer; record number; record ID; record identifier; control number
- term: '0200'
  words: Ersterfassung; Erfassungsdatum; Anlagedatum; Eingabedatum; Erstellungsdatum; Datensatz angelegt; Datensatz erstellt; creation date; date entered
- term: '0210'
  words: letzte Änderung; Änderungsdatum; Korrekturdatum; zuletzt geändert; zuletzt bearbeitet; Zeitstempel; last modified; timestamp
- term: '0230'
  words: Statusänderung; Statusdatum
- term: 04,P01
  words: DBSM; Pseudoheftnummer DBSM
- term: 04,P01-s-12
  words: Inkunabel; Wiegendruck; Frühdruck; incunabula; incunable; DBSM Inkunabeln; Börsenverein Inkunabeln
- term: 04,P01-s-21
  words: Handschrift; Kodex
- term: 04,P01-s-22
  words: Inkunabel; Wiegendruck; incunabula; Klemmsammlung Inkunabeln
- term: 04,P01-s-31
  words: Faksimile; facsimile
- term: 04,P01-s-32
  words: Künstlerbuch; Mappenwerk; artists' books
- term: '0500'
  words: Satzart; Satzart Online-Ressource; Satzart Zeitschrift; Satzart Monografie; Satztyp; bibliografische Gattung; Erscheinungsform; Dokumenttyp; record type
- term: '0501'
  words: Inhaltstyp; IMD; IMD-Typen; content type
- term: '0502'
  words: Medientyp; Medienart; media type
- term: '0503'
  words: Datenträgertyp; Trägertyp; carrier type
- term: '0551'
  words: Katalogisierungslevel; Erschließungstiefe; Erschließungsniveau; Level
- term: 0596
  words: Mahnung; Reklamation; mahnen; claim
- term: 0599
  words: Status; Bearbeitungsstatus; Statuscode; Bearbeitungsstand
- term: '0600'
  words: Code-Angaben; Codeangaben
- term: '0603'
  words: Materialart
- term: 08,L01
  words: Retrokonversion; Desiderat; Titeldrucke
- term: 10,P01
  words: Musikarchiv; Handbibliothek DMA; Handbibliothek Musik; Musikhandbibliothek; music reference library
- term: '1100'
  words: Erscheinungsjahr; Erscheinungsdatum; Jahr; Jahresangabe; Publikationsjahr; Veröffentlichungsjahr; Veröffentlichungsdatum; Druckjahr; Sortierjahr; EJ; erschienen; year; publication year; publication date
- term: '1101'
  words: Codes elektronische Ressource
- term: '1105'
  words: Mikroform; Mikrofiche; Mikrofilm; microfiche; microfilm
- term: '1108'
  words: Copyright; Copyrightjahr; Copyrightdatum; Herstellungsjahr; Herstellungsdatum; Vertriebsdatum; copyright date; copyright year
- term: '1130'
  words: Datenträger; Trägermedium; DVD; CD-ROM; Blu-ray
- term: '1131'
  words: Art des Inhalts; Formschlagwort; Festschrift; Ausstellungskatalog; Konferenzschrift; Bildband; Biografie; Hörbuch
- term: '1132'
  words: Formangabe; Ausgabeform; Partitur; Klavierauszug
- term: '1133'
  words: Zielgruppe; Leserkreis; Altersgruppe; Publikum; Kinderbuch; audience; target group
- term: '1500'
  words: Sprache; Sprachcode; Sprachencode; Sprachangabe; Textsprache; Originalsprache; Ausgangssprache; mehrsprachig; zweisprachig; language; language code; original language
- term: '1505'
  words: Regelwerk; Katalogisierungsregeln; RDA-Kennzeichnung; cataloguing rules
- term: '1700'
  words: Land; Ländercode; Landescode; Verlagsland; Herkunftsland; Staat; country; country code
- term: '1800'
  words: Erscheinungsweise; Frequenz; Periodizität; Erscheinungsrhythmus; Häufigkeit; Turnus; frequency
- term: '2000'
  words: ISBN; ISBN-10; ISBN-13; Buchnummer; Standardbuchnummer; Preis; Ladenpreis; Kaufpreis; Einbandart; Bindeart; Bezugsbedingungen; Taschenbuch; Hardcover; price
- term: '2009'
  words: falsche ISBN
- term: '2010'
  words: ISSN; Zeitschriftennummer
- term: '2013'
  words: E-ISSN; Online-ISSN; Parallel-ISSN
- term: '2019'
  words: falsche ISSN
- term: '2020'
  words: ISMN; Musikaliennummer; Notennummer
- term: '2035'
  words: VD16; VD17; VD18; VD-Nummer; Gesamtkatalog der Wiegendrucke
- term: '2040'
  words: EAN; GTIN; Strichcode; Barcode; Artikelnummer
- term: '2050'
  words: URN; Persistent Identifier; Uniform Resource Name
- term: '2051'
  words: DOI; Digital Object Identifier
- term: '2052'
  words: Handle
- term: '2100'
  words: ND; ND-Nummer; Neuerscheinungsdienst; Neuerscheinung; Anzeigenummer; Vorankündigung; ND-Lieferung
- term: '2105'
  words: Lieferungsnummer; WV-Nummer; WV; Heftnummer; Pseudoheftnummer; Bibliografienummer; Nationalbibliografienummer; Nummer der Nationalbibliografie; Nationalbibliografie
- term: 2105#reihen
  words: Reihen der Nationalbibliografie; Bibliografiereihen; Reihenbuchstabe
- term: 2105#wiederholung
  words: Doktorarbeit; thesis; theses; Dissertation; Habilitation; Habilitationsschrift; Hochschulschrift Reihe H; zwei Lieferungsnummern
- term: '2110'
  words: ZDB-ID; ZDB-Nummer; ZDB-Nr; ZDB-Identnummer
- term: '2150'
  words: VLB; VLB-Nummer; VLB-ID; Verzeichnis lieferbarer Bücher; Identifier Netzpublikation; NP-Kennung; NP-Präfix; books in print
- term: '2198'
  words: IDO; Ablieferer; Ablieferer-ID; Abliefererkennung; Abliefernummer; abliefernde Stelle; Organisationskonto; Anmelder-ID; DMS
- term: '2205'
  words: Berichtsnummer; Forschungsbericht
- term: '2230'
  words: Bestellnummer; Verlagsnummer; Produktionsnummer; Plattennummer; Best.-Nr.; order number; publisher number
- term: '2241'
  words: Verbundnummer; Verbund-ID
- term: '2242'
  words: OCLC-Nummer; OCLC; WorldCat
- term: '2260'
  words: Katalogkarte; Karteikarte
- term: '2300'
  words: Label; Plattenlabel; Plattenfirma; record label
- term: '2320'
  words: Matrizennummer; matrix number
- term: '3000'
  words: Autor; Autorin; Verfasser; Verfasserin; erster Verfasser; erster Autor; Hauptverfasser; Schriftsteller; Urheber; geistiger Schöpfer; Komponist; Künstler; Person; Personenname; Autorenname; Verfassername; author; creator; composer; writer; main entry
- term: '3010'
  words: Herausgeber; Herausgeberin; Hrsg; Hg; Übersetzer; Übersetzerin; Illustrator; Illustratorin; Mitwirkende; Mitarbeiter; Bearbeiter; Fotograf; Mitverfasser; Mitautor; Koautor; Co-Autor; weitere Autoren; zweiter Autor; beteiligte Person; sonstige Person; Beziehungskennzeichnung; editor; translator; contributor; co-author
- term: '3040'
  words: Jubilar; Gefeierter; Geehrter
- term: '3050'
  words: Interpret; Sänger; Dirigent; Musiker; Sprecher; performer
- term: '3100'
  words: Körperschaft; Konferenz; Urheberkörperschaft; Körperschaft als Verfasser; Konferenz als Verfasser; corporate author
- term: '3110'
  words: herausgebende Körperschaft; herausgebendes Organ; beteiligte Körperschaft; Körperschaft als Herausgeber; Veranstalter; issuing body
- term: '3150'
  words: Orchester; Chor; Ensemble
- term: '3210'
  words: Werktitel; Einheitssachtitel; Einheitstitel; EST; Originaltitel; bevorzugter Titel; Titel des Originals; Werk; uniform title; original title; preferred title; work title
- term: '3215'
  words: Instrumente; Instrumentierung; instrumentation
- term: '3216'
  words: Opus; Opuszahl; Werkverzeichnisnummer; Werkverzeichnis; opus number
- term: '3217'
  words: Dur; Moll
- term: '3232'
  words: Kurztitel; Titelabkürzung; Zeitschriftenabkürzung; abbreviated title
- term: '4000'
  words: Titel; Haupttitel; Buchtitel; Titelzusatz; Zusatz; Paralleltitel; Parallelsachtitel; Verantwortlichkeitsangabe; Titelangabe; Nichtsortierzeichen; title; main title; parallel title; statement of responsibility
- term: '4004'
  words: Bandtitel; Bandangabe; Bandzählung; Bandnummer; Band; Teilband; Teiltitel; volume; volume number; volume title
- term: '4005'
  words: Unterreihe; Sektion; subseries
- term: '4010'
  words: beigefügtes Werk; Beigabe
- term: '4020'
  words: Auflage; Aufl; Ausgabe; Ausgabebezeichnung; Auflagenbezeichnung; Ausgabeangabe; Neuauflage; Erstausgabe; edition
- term: '4021'
  words: Reprint; Nachdruck; Neudruck
- term: '4025'
  words: Erscheinungsverlauf; Zählung; Jahrgangszählung; Erscheinungszeitraum; Erscheinen eingestellt; numbering
- term: '4026'
  words: Maßstab; Kartenmaßstab; Projektion; scale
- term: '4028'
  words: Koordinaten; Längengrad; Breitengrad; Geodaten; coordinates
- term: '4030'
  words: Verlag; Verlagsname; Verlagsort; Verlagsangabe; Erscheinungsort; Publikationsort; Veröffentlichungsort; Ort; Erscheinungsvermerk; Impressum; Selbstverlag; place of publication; imprint
- term: '4034'
  words: Vertrieb; Auslieferung; Vertriebsort; distributor
- term: '4035'
  words: früherer Verlag; Verlagswechsel; früherer Verlagsort
- term: '4045'
  words: Druckerei; Drucker; Druckort; Hersteller; Herstellungsort; printer; manufacturer
- term: '4046'
  words: Entstehungsort
- term: '4060'
  words: Umfang; Umfangsangabe; Seiten; Seitenangabe; Seitenzählung; Seitenumfang; Blattzahl; Paginierung; Kollation; Kollationsvermerk; Spieldauer; Laufzeit; Dauer; pages; number of pages; page count; pagination; physical description; duration
- term: '4061'
  words: Illustrationen; Illustrationsangabe; Abbildungen; Abb; Ill; Bilder; Fotos; Diagramme; illustriert; Farbe; illustrations; pictures
- term: '4062'
  words: Format; Maße; Größe; Höhe; Breite; Buchhöhe; Buchrückenhöhe; Buchformat; Formatangabe; Abmessungen; cm; Zentimeter; Gewicht; size; dimensions; height
- term: '4063'
  words: Begleitmaterial; Beilage; Beiheft; Booklet; beiliegend; Begleitheft; CD-Beilage; Begleit-CD
- term: '4070'
  words: Quellenangabe; Fundstelle; Aufsatz Seitenangabe; Aufsatz Quelle
- term: '4083'
  words: Archivadresse; Archiv-URL; Archivserver
- term: '4085'
  words: URL; Link; Internetadresse; Webadresse; Webseite; Website; Homepage; Volltext; Volltextlink; Hyperlink; elektronische Adresse; Online-Zugang; web address; full text
- term: '4160'
  words: Überordnung; übergeordnetes Werk; mehrbändiges Werk; mehrteilige Monografie; Gesamtwerk; Gesamtaufnahme; MTM; multipart; multivolume; parent record
- term: '4170'
  words: Reihe; Reihentitel; Reihenangabe; Serientitel; Gesamttitel; Gesamttitelangabe; Schriftenreihe; Reihenzählung; Serie; Serie Bandzählung; series title; series statement
- term: '4180'
  words: Reihenverknüpfung; Verknüpfung Reihe; Stücktitel
- term: '4190'
  words: Reihe ohne Zählung; Verlagsreihe
- term: '4200'
  words: Stichwort; Stichwörter; Suchbegriff
- term: '4201'
  words: Anmerkung; allgemeine Fußnote; Hinweis; Literaturverzeichnis; Literaturangaben
- term: '4202'
  words: übersetzter Titel; Titelübersetzung; translated title
- term: '4204'
  words: Hochschulschrift; Dissertationsvermerk; Promotionsvermerk; Diplomarbeit; Masterarbeit; Bachelorarbeit; Hochschule; Universität; thesis note
- term: '4206'
  words: Altersbeschränkung; Altersangabe; FSK; USK; Jugendschutz
- term: '4208'
  words: Erscheinungstermin; geplantes Erscheinungsdatum
- term: '4209'
  words: Regie; Regisseur; Kamera; Abspann
- term: '4212'
  words: Nebentitel; Umschlagtitel; Rückentitel; Einbandtitel; Covertitel; Alternativtitel; Titelvariante; Kopftitel; cover title; spine title; alternative title
- term: '4213'
  words: früherer Titel; Titeländerung; former title; title change
- term: '4221'
  words: Schrift; Sprachvermerk; Blindenschrift; Braille
- term: '4222'
  words: Inhaltsangabe; Inhaltsvermerk; enthaltene Werke; Enthält; Trackliste; contents
- term: '4227'
  words: Provenienz; Vorbesitzer; Exlibris; provenance
- term: '4241'
  words: Aufsatz; Artikel; enthalten in; Beilage zu; unselbstständiges Werk; host item; article
- term: '4242'
  words: Supplement
- term: '4243'
  words: Parallelausgabe; Online-Ausgabe; Druckausgabe; Printausgabe; erscheint auch als; andere Ausgabe; parallel edition
- term: '4244'
  words: Vorgänger; Nachfolger; Fortsetzung; Vorgängertitel; Nachfolgetitel; Titelsplit; predecessor; successor; continued by
- term: '4248'
  words: Übersetzung; Übersetzung von; Sprachausgabe; translation
- term: '4251'
  words: Systemvoraussetzungen; Systemanforderungen; Betriebssystem; Hardware; Software; system requirements
- term: '4256'
  words: Digitalisat; Digitalisierung; Reproduktion
- term: '4262'
  words: Rezension; Besprechung; Buchbesprechung; review
- term: '4700'
  words: Bearbeiterzeichen; Bearbeiterkürzel; Namenskürzel; interne Bemerkung; interne Notiz; interner Kommentar; internal note
- term: '4701'
  words: Erwerbungsnotiz; Erwerbungsvermerk
- term: '4705'
  words: Zusammenfassung; Kurzbeschreibung; Inhaltszusammenfassung; Kurzfassung; Annotation; summary
- term: '4710'
  words: Exemplarzahl; Anzahl der Exemplare
- term: '4711'
  words: Urheberrecht; gemeinfrei; public domain
- term: '4713'
  words: Open Access; OA; Lizenz; Creative Commons; CC-Lizenz; CC BY; Nutzungsrechte; licence; license
- term: '4715'
  words: Inhaltsverzeichnis; Klappentext; Inhaltstext; Cover; TOC; table of contents; blurb
- term: '4725'
  words: vergriffen; Lieferbarkeit; out of print
- term: '4730'
  words: Kataloganreicherung
- term: '4800'
  words: Sigel; Bibliothekssigel; besitzende Bibliothek
- term: '4801'
  words: Exemplarkommentar; Exemplarbemerkung; Exemplarnotiz; Exemplarfußnote; Anmerkung zum Exemplar
- term: '4802'
  words: Entsäuerung; Massenentsäuerung; Restaurierung
- term: '5050'
  words: Sachgruppe; DDC-Sachgruppe; DNB-Sachgruppe; Fachgebiet; Sachgebiet; subject category; subject group
- term: '5056'
  words: FID; SSG; Fachinformationsdienst
- term: '5100'
  words: Schlagwort; Schlagwortkette; Schlagwortfolge; Sachschlagwort; Personenschlagwort; Verschlagwortung; Sacherschließung; Inhaltserschließung; RSWK; SWD; Thema; subject
- term: '5301'
  words: Basisklassifikation; BK
- term: '5400'
  words: DDC; Dewey; Dezimalklassifikation; Dewey-Dezimalklassifikation; DDC-Notation; Notation; Klassifikation; Systematik; classification; Dewey number
- term: '5450'
  words: RVK; Fremdklassifikation
- term: '5585'
  words: Genre; Gattung; Gattungsbegriff; Belletristik
- term: '6710'
  words: Aufstellung; Aufstellungsort
- term: '7001'
  words: Exemplarsatz; Exemplardatensatz; Exemplardaten; Exemplar anlegen; Selektionsschlüssel; Exemplar; item record
- term: '7100'
  words: Signatur; Standort; Standortsignatur; Magazinsignatur; Grundsignatur; Buchsignatur; Regal; shelf mark; location
- term: '7120'
  words: normierter Bestand; Bestandsverlauf
- term: '7133'
  words: Zugriffsrechte; Zugriffsbeschränkung; Zugangsbeschränkung; access rights
- term: '7800'
  words: EID; EPN; Exemplarnummer; Exemplar-ID; item number
- term: '8000'
  words: Erwerbungsart; Kauf; Tausch; Geschenk
- term: '8032'
  words: Bestand; Bestandsangabe; Zeitschriftenbestand; vorhandene Jahrgänge; holdings
- term: '8033'
  words: Lücke; Bestandslücke; Lückenangabe; fehlende Hefte; gaps
- term: '8100'
  words: Zugangsnummer; Akzessionsnummer; Inventarnummer; Akzession; Inventarisierung; inventory number
- term: '8594'
  words: Langzeitarchivierung; LZA
- term: '8902'
  words: Mailbox; Mailboxnachricht; Nachricht
- term: 94,P01
  words: Loseblattwerk; Pseudoheftnummer Schriftenreihe; Pseudoheftnummer Monografie; Monografie nicht anzeigen; Zeitschriftenstücktitel; älteres Erscheinungsjahr; altes Erscheinungsjahr
- term: 95,P01
  words: Pseudoheftnummer Zeitschrift; Zeitschrift nicht anzeigen
- term: 95,P02
  words: Handbibliothek
- term: Ablieferer
  words: depositor; Lieferant; Einlieferer; abliefernde Stelle
- term: Ablieferung
  words: deposit; abliefern; abgeliefert
- term: Adresse
  words: URL; Link
- term: Altdaten
  words: legacy; veraltet; obsolete
- term: Anmerkung
  words: Fußnote; Bemerkung; Notiz; note; footnote
- term: Ausgabe
  words: Auflage; edition
- term: Beispiel
  words: Bsp; example; sample
- term: DBSM
  words: Buchmuseum; Schriftmuseum; Buch- und Schriftmuseum; book museum
- term: DMA
  words: Musikarchiv; music archive
- term: Desiderat
  words: Desiderata; Desideratum
- term: Einband
  words: binding; Bucheinband
- term: Exemplar
  words: copy; item
- term: Exil
  words: exile; Emigration; Emigranten
- term: Hand
  words: manuell; händisch; manually
- term: Handbibliothek
  words: HB; Präsenzbestand; Präsenzbibliothek; Handapparat; Lesesaalbestand; Lesesaal; Freihandbestand; reference library; reference collection; reference stock
- term: Handschrift
  words: Manuskript; manuscript
- term: Haupttitel
  words: Hauptsachtitel; Sachtitel; HST
- term: Hochschulschrift
  words: Doktorarbeit; thesis; theses; Diss; Dissertation; Promotion; Habilitation; Habil; Abschlussarbeit; HSS
- term: IDN
  words: PPN
- term: Identifier
  words: Identifikator; Kennung
- term: Indexschlüssel
  words: Suchschlüssel; Index; index key; search key
- term: Kalenderwoche
  words: KW; Woche; calendar week; week
- term: Karte
  words: Landkarte; Stadtplan; Atlas; map
- term: Konferenz
  words: Kongress; Tagung; Symposium; conference
- term: Körperschaft
  words: Institution; Organisation; Firma; Verein; Behörde; corporate body
- term: Lieferungsnummer
  words: Heftnummer; WV-Nummer; WVN; issue number
- term: Loseblattwerk
  words: Loseblattausgabe; Loseblattsammlung; Loseblatt; loose-leaf; looseleaf
- term: Monografie
  words: Buch; Bücher; monograph
- term: Musikalien
  words: Noten; Partitur; sheet music; printed music
- term: Nationalbibliografie
  words: national bibliography; Wöchentliches Verzeichnis
- term: Netzpublikation
  words: Online-Publikation; Online-Ressource; E-Book; NP; online publication
- term: Neuerscheinungsdienst
  words: ND; new release service; new releases
- term: Nummer
  words: Nr; number; ID
- term: Online-Zeitschrift
  words: E-Journal; elektronische Zeitschrift; online journal
- term: Pflicht
  words: Pflichtexemplar; Pflichtstück; deposit copy; legal deposit
- term: Prüfregeln
  words: Regel; Fehlermeldung; Warnung; rule
- term: Prüfziffer
  words: Kontrollziffer; Prüfzeichen; Prüfsumme; Prüfzahl; Kontrollzahl; Checksumme; check digit; check character; checksum; Modulo
- term: Pseudoheftnummer
  words: Pseudonummer; Pseudoheft; Pseudo-Nummer; P-Nummer; PHN; pseudo-issue number; pseudo issue
- term: Reihe
  words: Serie; series; Schriftenreihe
- term: Retrokonversion
  words: Retro; Retrokatalogisierung; Katalogkonversion; retroconversion; retrospective conversion
- term: Sammlung
  words: Kollektion; collection
- term: Satzart
  words: record type; Satztyp; Datensatztyp; Satzarten
- term: Schlagwort
  words: Schlagwörter; subject heading; keyword
- term: Schlagwörter
  words: Schlagwort
- term: Schriftenreihe
  words: monografische Reihe; Buchreihe; Serie; monographic series
- term: Sekundärausgabe
  words: Digitalisat; Sekundärform
- term: Signatur
  words: shelfmark; call number
- term: Sondersammlung
  words: Spezialsammlung; Sonderbestand; special collection
- term: Stellen
  words: Länge; lang; Ziffern; stellig; digits; length; long
- term: Struktur
  words: Aufbau; aufgebaut; Syntax; Schema; Muster; zusammengesetzt; structure; Format
- term: Tabellenkalkulation
  words: Excel; spreadsheet; Calc
- term: Titelzusatz
  words: Untertitel; Zusatz zum Sachtitel; subtitle
- term: Tonträger
  words: Schallplatte; Schellackplatte; sound recording
- term: Umfang
  words: Seitenzahl; Seitenanzahl
- term: Unterfeld
  words: subfield; Subfeld; Teilfeld
- term: Verantwortlichkeitsangabe
  words: Verfasserangabe; Urheberangabe; Autorenangabe
- term: Verfasser
  words: Autor; Autorin; author
- term: Verknüpfung
  words: Link; Verlinkung; verknüpfen; verlinken
- term: Verlag
  words: publisher; Verleger
- term: Verwendung
  words: erlaubt; zulässig; verboten; unzulässig; Pflicht; Pflichtfeld; obligatorisch; fakultativ; Satzart; wiederholbar; allow; allowed; permitted; forbidden; required; mandatory; record type; repeatable; verwenden; benutzen
- term: ZDB
  words: Zeitschriftendatenbank
- term: Zeitschrift
  words: Periodikum; Periodika; Journal; Magazin; Zs; periodical; serial
- term: Zettelkatalog
  words: Kartenkatalog; card catalogue; card catalog
- term: angezeigt
  words: anzeigen; Anzeige; listed
- term: berechnet
  words: Berechnung; errechnen; ausrechnen; Algorithmus; Formel; calculate; compute
- term: erlaubt
  words: zulässig; gestattet; allow; allowed; permitted
- term: formal falsch
  words: ungültig; fehlerhaft; falsch; invalid; wrong; incorrect
- term: fortlaufende Ressource
  words: Zeitschrift; Periodikum; Periodika; serial; journal
- term: früher
  words: alt; ehemalig; vorherig; former; previous
- term: löschen
  words: entfernen; streichen; delete; remove
- term: maschinell
  words: automatisch; automatic; automatically
- term: weitere
  words: zweiter; dritter; mehrere; zusätzlich
- term: wiederholbar
  words: mehrfach; mehrmals; zweimal; wiederholen; repeatable; repeat; repeated
