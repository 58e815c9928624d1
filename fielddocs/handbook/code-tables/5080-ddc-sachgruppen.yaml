slug: 5080-ddc-sachgruppen
name: DDC-Sachgruppen nach der Liste der ZDB (5050, 5080)
unlisted: info
codes:
- code: '000'
  label: Allgemeines, Wissenschaft
  source: zdb
- code: '004'
  label: Informatik
  source: zdb
- code: '010'
  label: Bibliografien
  source: zdb
- code: '020'
  label: Bibliotheks- und Informationswissenschaft
  source: zdb
- code: '030'
  label: Enzyklopädien
  source: zdb
- code: '050'
  label: Zeitschriften, fortlaufende Sammelwerke
  source: zdb
- code: '060'
  label: Organisationen, Museumswissenschaft
  source: zdb
- code: '070'
  label: Nachrichtenmedien, Journalismus, Verlagswesen
  source: zdb
- code: 080
  label: Allgemeine Sammelwerke
  source: zdb
- code: 090
  label: Handschriften, seltene Bücher
  source: zdb
- code: '100'
  label: Philosophie
  source: zdb
- code: '130'
  label: Parapsychologie, Okkultismus
  source: zdb
- code: '150'
  label: Psychologie
  source: zdb
- code: '200'
  label: Religion, Religionsphilosophie
  source: zdb
- code: '220'
  label: Bibel
  source: zdb
- code: '230'
  label: Theologie, Christentum
  source: zdb
- code: '290'
  label: Andere Religionen
  source: zdb
- code: '300'
  label: Sozialwissenschaften, Soziologie, Anthropologie
  source: zdb
- code: '310'
  label: Allgemeine Statistiken
  source: zdb
- code: '320'
  label: Politik
  source: zdb
- code: '330'
  label: Wirtschaft
  source: zdb
- code: '333.7'
  label: Natürliche Ressourcen, Energie und Umwelt
  source: zdb
- code: '340'
  label: Recht
  source: zdb
- code: '350'
  label: Öffentliche Verwaltung
  source: zdb
- code: '355'
  label: Militär
  source: zdb
- code: '360'
  label: Soziale Probleme, Sozialdienste, Versicherungen
  source: zdb
- code: '370'
  label: Erziehungs-, Schul- und Bildungswesen
  source: zdb
- code: '380'
  label: Handel, Kommunikation, Verkehr
  source: zdb
- code: '390'
  label: Bräuche, Etikette, Folklore
  source: zdb
- code: '400'
  label: Sprache, Linguistik
  source: zdb
- code: '420'
  label: Englisch
  source: zdb
- code: '430'
  label: Deutsch
  source: zdb
- code: '439'
  label: Andere germanische Sprachen
  source: zdb
- code: '440'
  label: Französisch, romanische Sprachen allgemein
  source: zdb
- code: '450'
  label: Italienisch, Rumänisch, Rätoromanisch
  source: zdb
- code: '460'
  label: Spanisch, Portugiesisch
  source: zdb
- code: '470'
  label: Latein
  source: zdb
- code: '480'
  label: Griechisch
  source: zdb
- code: '490'
  label: Andere Sprachen
  source: zdb
- code: '491.8'
  label: Slawische Sprachen
  source: zdb
- code: '500'
  label: Naturwissenschaften
  source: zdb
- code: '510'
  label: Mathematik
  source: zdb
- code: '520'
  label: Astronomie, Kartographie
  source: zdb
- code: '530'
  label: Physik
  source: zdb
- code: '540'
  label: Chemie
  source: zdb
- code: '550'
  label: Geowissenschaften
  source: zdb
- code: '560'
  label: Paläontologie
  source: zdb
- code: '570'
  label: Biowissenschaften, Biologie
  source: zdb
- code: '580'
  label: Pflanzen (Botanik)
  source: zdb
- code: '590'
  label: Tiere (Zoologie)
  source: zdb
- code: '600'
  label: Technik
  source: zdb
- code: '610'
  label: Medizin, Gesundheit
  source: zdb
- code: '620'
  label: Ingenieurwissenschaften und Maschinenbau
  source: zdb
- code: '621.3'
  label: Elektrotechnik, Elektronik
  source: zdb
- code: '624'
  label: Ingenieurbau und Umwelttechnik
  source: zdb
- code: '630'
  label: Landwirtschaft, Veterinärmedizin
  source: zdb
- code: '640'
  label: Hauswirtschaft
  source: zdb
- code: '650'
  label: Management
  source: zdb
- code: '660'
  label: Technische Chemie
  source: zdb
- code: '670'
  label: Industrielle Fertigung
  source: zdb
- code: '690'
  label: Hausbau, Bauhandwerk
  source: zdb
- code: '700'
  label: Künste, Bildende Kunst allgemein
  source: zdb
- code: '710'
  label: Landschaftsgestaltung, Raumplanung
  source: zdb
- code: '720'
  label: Architektur
  source: zdb
- code: '730'
  label: Plastik, Numismatik, Keramik, Metallkunst
  source: zdb
- code: '740'
  label: Grafik, angewandte Kunst
  source: zdb
- code: '741.5'
  label: Comics, Cartoons, Karikaturen
  source: zdb
- code: '750'
  label: Malerei
  source: zdb
- code: '760'
  label: Druckgrafik, Drucke
  source: zdb
- code: '770'
  label: Fotografie, Video, Computerkunst
  source: zdb
- code: '780'
  label: Musik
  source: zdb
- code: '790'
  label: Freizeitgestaltung, Darstellende Kunst
  source: zdb
- code: '791'
  label: Öffentliche Darbietungen, Film, Rundfunk
  source: zdb
- code: '792'
  label: Theater, Tanz
  source: zdb
- code: '793'
  label: Spiel
  source: zdb
- code: '796'
  label: Sport
  source: zdb
- code: '800'
  label: Literatur, Rhetorik, Literaturwissenschaft
  source: zdb
- code: '810'
  label: Englische Literatur Amerikas
  source: zdb
- code: '820'
  label: Englische Literatur
  source: zdb
- code: '830'
  label: Deutsche Literatur
  source: zdb
- code: '839'
  label: Literatur in anderen germanischen Sprachen
  source: zdb
- code: '840'
  label: Französische Literatur
  source: zdb
- code: '850'
  label: Italienische, rumänische, rätoromanische Literatur
  source: zdb
- code: '860'
  label: Spanische und portugiesische Literatur
  source: zdb
- code: '870'
  label: Lateinische Literatur
  source: zdb
- code: '880'
  label: Griechische Literatur
  source: zdb
- code: '890'
  label: Literatur in anderen Sprachen
  source: zdb
- code: '891.8'
  label: Slawische Literatur
  source: zdb
- code: '900'
  label: Geschichte
  source: zdb
- code: '910'
  label: Geografie, Reisen
  source: zdb
- code: '914.3'
  label: Geografie, Reisen (Deutschland)
  source: zdb
- code: '914.36'
  label: Geografie, Reisen (Österreich)
  source: zdb
- code: '914.94'
  label: Geografie, Reisen (Schweiz)
  source: zdb
- code: '920'
  label: Biografie, Genealogie, Heraldik
  source: zdb
- code: '930'
  label: Alte Geschichte, Archäologie
  source: zdb
- code: '940'
  label: Geschichte Europas
  source: zdb
- code: '943'
  label: Geschichte Deutschlands
  source: zdb
- code: '943.6'
  label: Geschichte Österreichs
  source: zdb
- code: '949.4'
  label: Geschichte der Schweiz
  source: zdb
- code: '950'
  label: Geschichte Asiens
  source: zdb
- code: '960'
  label: Geschichte Afrikas
  source: zdb
- code: '970'
  label: Geschichte Nordamerikas
  source: zdb
- code: '980'
  label: Geschichte Südamerikas
  source: zdb
- code: '990'
  label: Geschichte der übrigen Welt
  source: zdb
- code: B
  label: Belletristik
  source: zdb
- code: K
  label: Kinder- und Jugendliteratur
  source: zdb
- code: S
  label: Schulbücher
  source: zdb
