slug: sprachen
name: Sprachen (ISO 639-2)
unlisted: warning
codes:
- code: aar
  label: Danakil-Sprache
  source: zdb
- code: abk
  label: Abchasisch
  source: zdb
- code: ace
  label: Aceh-Sprache
  source: zdb
- code: ach
  label: Acholi-Sprache
  source: zdb
- code: ada
  label: Adangme-Sprache
  source: zdb
- code: afa
  label: Hamitosemitische Sprachen (Andere)
  source: zdb
- code: afh
  label: Afrihili
  source: zdb
- code: afr
  label: Afrikaans
  source: zdb
- code: aka
  label: Akan-Sprache
  source: zdb
- code: akk
  label: Akkadisch
  source: zdb
- code: alb
  label: Albanisch
  source: zdb
- code: ale
  label: Aleutisch
  source: zdb
- code: alg
  label: Algonkin-Sprachen
  source: zdb
- code: amh
  label: Amharisch
  source: zdb
- code: ang
  label: Altenglisch
  source: zdb
- code: apa
  label: Apachen-Sprache
  source: zdb
- code: ara
  label: Arabisch
  source: zdb
- code: arc
  label: Aramäisch
  source: zdb
- code: arm
  label: Armenisch
  source: zdb
- code: arn
  label: Arauka-Sprachen
  source: zdb
- code: arp
  label: Arapaho-Sprache
  source: zdb
- code: arw
  label: Arawak-Sprachen
  source: zdb
- code: asm
  label: Assamesisch
  source: zdb
- code: ath
  label: Athapaskische Sprachen
  source: zdb
- code: aus
  label: Australische Sprachen
  source: zdb
- code: ava
  label: Awarisch
  source: zdb
- code: ave
  label: Avestisch
  source: zdb
- code: awa
  label: Awadhī
  source: zdb
- code: aym
  label: Aymará-Sprache
  source: zdb
- code: aze
  label: Aserbaidschanisch
  source: zdb
- code: bad
  label: Banda-Sprache (Ubangi-Sprachen)
  source: zdb
- code: bai
  label: Bamileke-Sprache
  source: zdb
- code: bak
  label: Baschkirisch
  source: zdb
- code: bal
  label: Belutschisch
  source: zdb
- code: bam
  label: Bambara-Sprache
  source: zdb
- code: ban
  label: Balinesisch
  source: zdb
- code: baq
  label: Baskisch
  source: zdb
- code: bas
  label: Basaa-Sprache
  source: zdb
- code: bat
  label: Baltische Sprachen (Andere)
  source: zdb
- code: bej
  label: Bedauye
  source: zdb
- code: bel
  label: Weißrussisch
  source: zdb
- code: bem
  label: Bemba-Sprache
  source: zdb
- code: ben
  label: Bengali
  source: zdb
- code: ber
  label: Berbersprachen (Andere)
  source: zdb
- code: bho
  label: Bhojpurī
  source: zdb
- code: bih
  label: Bihari
  source: zdb
- code: bik
  label: Bikol-Sprache
  source: zdb
- code: bin
  label: Bini-Sprache
  source: zdb
- code: bis
  label: Beach-la-mar
  source: zdb
- code: bla
  label: Blackfoot-Sprache
  source: zdb
- code: bnt
  label: Bantusprachen (Andere)
  source: zdb
- code: bos
  label: Bosnisch
  source: zdb
- code: bra
  label: Braj-Bhakha
  source: zdb
- code: bre
  label: Bretonisch
  source: zdb
- code: btk
  label: Batak-Sprache
  source: zdb
- code: bua
  label: Burjatisch
  source: zdb
- code: bug
  label: Bugi-Sprache
  source: zdb
- code: bul
  label: Bulgarisch
  source: zdb
- code: bur
  label: Birmanisch
  source: zdb
- code: cad
  label: Caddo-Sprachen
  source: zdb
- code: cai
  label: Indianersprachen, Zentralamerika (Andere)
  source: zdb
- code: car
  label: Karibische Sprachen
  source: zdb
- code: cat
  label: Katalanisch
  source: zdb
- code: cau
  label: Kaukasische Sprachen (Andere)
  source: zdb
- code: ceb
  label: Cebuano
  source: zdb
- code: cel
  label: Keltische Sprachen (Andere)
  source: zdb
- code: cha
  label: Chamorro-Sprache
  source: zdb
- code: chb
  label: Chibcha-Sprachen
  source: zdb
- code: che
  label: Tschetschenisch
  source: zdb
- code: chg
  label: Tschagataisch
  source: zdb
- code: chi
  label: Chinesisch
  source: zdb
- code: chk
  label: Trukesisch
  source: zdb
- code: chm
  label: Tscheremissisch
  source: zdb
- code: chn
  label: Chinook-Jargon
  source: zdb
- code: cho
  label: Choctaw-Sprache
  source: zdb
- code: chp
  label: Chipewyan
  source: zdb
- code: chr
  label: Cherokee-Sprache
  source: zdb
- code: chu
  label: Kirchenslawisch
  source: zdb
- code: chv
  label: Tschuwaschisch
  source: zdb
- code: chy
  label: Cheyenne-Sprache
  source: zdb
- code: cmc
  label: Cham-Sprachen
  source: zdb
- code: cop
  label: Koptisch
  source: zdb
- code: cor
  label: Kornisch
  source: zdb
- code: cos
  label: Korsisch
  source: zdb
- code: cpe
  label: Kreolisch-Englisch
  source: zdb
- code: cpf
  label: Kreolisch-Französisch (Andere)
  source: zdb
- code: cpp
  label: Kreolisch-Portugiesisch (Andere)
  source: zdb
- code: cre
  label: Cree-Sprache
  source: zdb
- code: crp
  label: Kreolische Sprachen (Pidgin-Sprachen)
  source: zdb
- code: cus
  label: Kuschitische Sprachen (Andere)
  source: zdb
- code: cze
  label: Tschechisch
  source: zdb
- code: dak
  label: Dakota-Sprache
  source: zdb
- code: dan
  label: Dänisch
  source: zdb
- code: day
  label: Dajakisch
  source: zdb
- code: del
  label: Delaware-Sprache
  source: zdb
- code: den
  label: Slave-Sprache
  source: zdb
- code: dgr
  label: Dogrib-Sprache
  source: zdb
- code: din
  label: Dinka-Sprache
  source: zdb
- code: div
  label: Maledivisch
  source: zdb
- code: doi
  label: Dogrī
  source: zdb
- code: dra
  label: Drawidische Sprachen (Andere)
  source: zdb
- code: dua
  label: Duala-Sprachen
  source: zdb
- code: dum
  label: Mittelniederländisch
  source: zdb
- code: dut
  label: Niederländisch
  source: zdb
- code: dyu
  label: Dyula-Sprache
  source: zdb
- code: dzo
  label: Dzongkha
  source: zdb
- code: efi
  label: Efik
  source: zdb
- code: egy
  label: Ägyptisch
  source: zdb
- code: eka
  label: Ekajuk
  source: zdb
- code: elx
  label: Elamisch
  source: zdb
- code: eng
  label: Englisch
  source: zdb
- code: enm
  label: Mittelenglisch
  source: zdb
- code: epo
  label: Esperanto
  source: zdb
- code: est
  label: Estnisch
  source: zdb
- code: ewe
  label: Ewe-Sprache
  source: zdb
- code: ewo
  label: Ewondo
  source: zdb
- code: fan
  label: Pangwe-Sprache
  source: zdb
- code: fao
  label: Färöisch
  source: zdb
- code: fat
  label: Fante-Sprache
  source: zdb
- code: fij
  label: Fidschi-Sprache
  source: zdb
- code: fin
  label: Finnisch
  source: zdb
- code: fiu
  label: Finnougrische Sprachen (Andere)
  source: zdb
- code: fon
  label: Fon-Sprache
  source: zdb
- code: fre
  label: Französisch
  source: zdb
- code: frm
  label: Mittelfranzösisch
  source: zdb
- code: fro
  label: Altfranzösisch
  source: zdb
- code: fry
  label: Friesisch
  source: zdb
- code: ful
  label: Ful
  source: zdb
- code: fur
  label: Friulisch
  source: zdb
- code: gaa
  label: Gã
  source: zdb
- code: gay
  label: Gayo-Sprache
  source: zdb
- code: gba
  label: Gbaya-Sprache
  source: zdb
- code: gem
  label: Germanische Sprachen (Andere)
  source: zdb
- code: geo
  label: Georgisch
  source: zdb
- code: ger
  label: Deutsch
  source: zdb
- code: gez
  label: Altäthiopisch
  source: zdb
- code: gil
  label: Gilbertesisch
  source: zdb
- code: gla
  label: Gälisch-Schottisch
  source: zdb
- code: gle
  label: Irisch
  source: zdb
- code: glg
  label: Galicisch
  source: zdb
- code: glv
  label: Manx
  source: zdb
- code: gmh
  label: Mittelhochdeutsch
  source: zdb
- code: goh
  label: Althochdeutsch
  source: zdb
- code: gon
  label: Gondi-Sprache
  source: zdb
- code: gor
  label: Gorontalesisch
  source: zdb
- code: got
  label: Gotisch
  source: zdb
- code: grb
  label: Grebo-Sprache
  source: zdb
- code: grc
  label: Griechisch
  source: zdb
- code: gre
  label: Neugriechisch
  source: zdb
- code: grn
  label: Guaraní-Sprache
  source: zdb
- code: gsw
  label: Schweizerdeutsch
  source: standard
- code: guj
  label: Gujarātī-Sprache
  source: zdb
- code: gwi
  label: Kutchin-Sprache
  source: zdb
- code: hai
  label: Haida-Sprache
  source: zdb
- code: hau
  label: Haussa-Sprache
  source: zdb
- code: haw
  label: Hawaiisch
  source: zdb
- code: heb
  label: Hebräisch
  source: zdb
- code: her
  label: Herero-Sprache
  source: zdb
- code: hil
  label: Hiligaynon-Sprache
  source: zdb
- code: him
  label: Himachali
  source: zdb
- code: hin
  label: Hindi
  source: zdb
- code: hit
  label: Hethitisch
  source: zdb
- code: hmn
  label: Miao-Sprachen
  source: zdb
- code: hmo
  label: Hiri-Motu
  source: zdb
- code: hrv
  label: Kroatisch
  source: zdb
- code: hun
  label: Ungarisch
  source: zdb
- code: hup
  label: Hupa-Sprache
  source: zdb
- code: iba
  label: Iban-Sprache
  source: zdb
- code: ibo
  label: Ibo-Sprache
  source: zdb
- code: ice
  label: Isländisch
  source: zdb
- code: ido
  label: Ido
  source: zdb
- code: ijo
  label: Ijo-Sprache
  source: zdb
- code: iku
  label: Inuktitut
  source: zdb
- code: ile
  label: Interlingue
  source: zdb
- code: ilo
  label: Ilokano-Sprache
  source: zdb
- code: ina
  label: Interlingua
  source: zdb
- code: inc
  label: Indoarische Sprachen (Andere)
  source: zdb
- code: ind
  label: Bahasa Indonesia
  source: zdb
- code: ine
  label: Indogermanische Sprachen (Andere)
  source: zdb
- code: ipk
  label: Inupik
  source: zdb
- code: ira
  label: Iranische Sprachen (Andere)
  source: zdb
- code: iro
  label: Irokesische Sprachen
  source: zdb
- code: ita
  label: Italienisch
  source: zdb
- code: jav
  label: Javanisch
  source: zdb
- code: jpn
  label: Japanisch
  source: zdb
- code: jpr
  label: Jüdisch-Persisch
  source: zdb
- code: jrb
  label: Jüdisch-Arabisch
  source: zdb
- code: kaa
  label: Karakalpakisch
  source: zdb
- code: kab
  label: Kabylisch
  source: zdb
- code: kac
  label: Kachin-Sprache
  source: zdb
- code: kal
  label: Grönländisch
  source: zdb
- code: kam
  label: Kamba-Sprache
  source: zdb
- code: kan
  label: Kannada
  source: zdb
- code: kar
  label: Karenisch
  source: zdb
- code: kas
  label: Kaschmiri
  source: zdb
- code: kau
  label: Kanuri-Sprache
  source: zdb
- code: kaw
  label: Kawi
  source: zdb
- code: kaz
  label: Kasachisch
  source: zdb
- code: kha
  label: Khasi-Sprache
  source: zdb
- code: khi
  label: Khoisan-Sprachen (Andere)
  source: zdb
- code: khm
  label: Kambodschanisch
  source: zdb
- code: kho
  label: Sakisch
  source: zdb
- code: kik
  label: Kikuyu-Sprache
  source: zdb
- code: kin
  label: Rwanda-Sprache
  source: zdb
- code: kir
  label: Kirgisisch
  source: zdb
- code: kmb
  label: Kimbundu-Sprache
  source: zdb
- code: kok
  label: Konkani
  source: zdb
- code: kom
  label: Komi-Sprache
  source: zdb
- code: kon
  label: Kongo-Sprache
  source: zdb
- code: kor
  label: Koreanisch
  source: zdb
- code: kos
  label: Kosraeanisch
  source: zdb
- code: kpe
  label: Kpelle-Sprache
  source: zdb
- code: kro
  label: Kru-Sprachen
  source: zdb
- code: kru
  label: Oraon-Sprache
  source: zdb
- code: kua
  label: Kwanyama-Sprache
  source: zdb
- code: kum
  label: Kumükisch
  source: zdb
- code: kur
  label: Kurdisch
  source: zdb
- code: kut
  label: Kutenai-Sprache
  source: zdb
- code: lad
  label: Judenspanisch
  source: zdb
- code: lah
  label: Lahndā
  source: zdb
- code: lam
  label: Lamba-Sprache (Bantusprache)
  source: zdb
- code: lao
  label: Laotisch
  source: zdb
- code: lat
  label: Latein
  source: zdb
- code: lav
  label: Lettisch
  source: zdb
- code: lez
  label: Lesgisch
  source: zdb
- code: lin
  label: Lingala
  source: zdb
- code: lit
  label: Litauisch
  source: zdb
- code: lol
  label: Mongo-Sprache
  source: zdb
- code: loz
  label: Rotse-Sprache
  source: zdb
- code: ltz
  label: Luxemburgisch
  source: zdb
- code: lua
  label: Lulua-Sprache
  source: zdb
- code: lub
  label: Luba-Katanga-Sprache
  source: zdb
- code: lug
  label: Ganda-Sprache
  source: zdb
- code: lui
  label: Luiseño-Sprache
  source: zdb
- code: lun
  label: Lunda-Sprache
  source: zdb
- code: luo
  label: Luo-Sprache
  source: zdb
- code: lus
  label: Lushai-Sprache
  source: zdb
- code: mac
  label: Makedonisch
  source: zdb
- code: mad
  label: Maduresisch
  source: zdb
- code: mag
  label: Khotta
  source: zdb
- code: mah
  label: Marschallesisch
  source: zdb
- code: mai
  label: Maithili
  source: zdb
- code: mak
  label: Makassarisch
  source: zdb
- code: mal
  label: Malayalam
  source: zdb
- code: man
  label: Malinke-Sprache
  source: zdb
- code: mao
  label: Maori-Sprache
  source: zdb
- code: map
  label: Austronesische Sprachen (Andere)
  source: zdb
- code: mar
  label: Marathi
  source: zdb
- code: mas
  label: Massai-Sprache
  source: zdb
- code: may
  label: Malaiisch
  source: zdb
- code: mdr
  label: Mandaresisch
  source: zdb
- code: men
  label: Mende-Sprache
  source: zdb
- code: mga
  label: Mittelirisch
  source: zdb
- code: mic
  label: Micmac-Sprache
  source: zdb
- code: min
  label: Minangkabau-Sprache
  source: zdb
- code: mis
  label: Nicht kodierte Sprachen
  source: standard
- code: mkh
  label: Mon-Khmer-Sprachen (Andere)
  source: zdb
- code: mlg
  label: Malagassi-Sprache
  source: zdb
- code: mlt
  label: Maltesisch
  source: zdb
- code: mnc
  label: Mandschurisch
  source: zdb
- code: mni
  label: Meithei-Sprache
  source: zdb
- code: mno
  label: Manobo-Sprache
  source: zdb
- code: moh
  label: Mohawk-Sprache
  source: zdb
- code: mol
  label: Moldauisch
  source: zdb
- code: mon
  label: Mongolisch
  source: zdb
- code: mos
  label: Mossi-Sprache
  source: zdb
- code: mul
  label: Mehrere Sprachen
  source: zdb
- code: mun
  label: Mundasprachen
  source: zdb
- code: mus
  label: Muskogisch
  source: zdb
- code: mwr
  label: Mārwārī
  source: zdb
- code: myn
  label: Maya-Sprachen
  source: zdb
- code: nah
  label: Nahuatl
  source: zdb
- code: nai
  label: Indianersprachen, Nordamerika (Andere)
  source: zdb
- code: nau
  label: Nauruanisch
  source: zdb
- code: nav
  label: Navajo-Sprache
  source: zdb
- code: nbl
  label: Ndebele-Sprache (Transvaal)
  source: zdb
- code: nde
  label: Ndebele-Sprache (Simbabwe)
  source: zdb
- code: ndo
  label: Ndonga
  source: zdb
- code: nds
  label: Niederdeutsch
  source: zdb
- code: nep
  label: Nepali
  source: zdb
- code: new
  label: Newārī
  source: zdb
- code: nia
  label: Nias-Sprache
  source: zdb
- code: nic
  label: Nigerkordofanische Sprachen (Andere)
  source: zdb
- code: niu
  label: Niue-Sprache
  source: zdb
- code: nob
  label: Bokmål
  source: zdb
- code: non
  label: Altnorwegisch
  source: zdb
- code: nor
  label: Norwegisch
  source: zdb
- code: nso
  label: Pedi-Sprache
  source: zdb
- code: nub
  label: Nubische Sprachen
  source: zdb
- code: nya
  label: Nyanja-Sprache
  source: zdb
- code: nym
  label: Nyamwezi-Sprache
  source: zdb
- code: nyn
  label: Nkole-Sprache
  source: zdb
- code: nyo
  label: Nyoro-Sprache
  source: zdb
- code: nzi
  label: Nzima-Sprache
  source: zdb
- code: oci
  label: Okzitanisch (Andere)
  source: zdb
- code: oji
  label: Ojibwa-Sprache
  source: zdb
- code: ori
  label: Oriya-Sprache
  source: zdb
- code: orm
  label: Galla-Sprache
  source: zdb
- code: osa
  label: Osage-Sprache
  source: zdb
- code: oss
  label: Ossetisch
  source: zdb
- code: ota
  label: Osmanisch
  source: zdb
- code: oto
  label: Otomangue-Sprachen
  source: zdb
- code: paa
  label: Papuasprachen (Andere)
  source: zdb
- code: pag
  label: Pangasinan-Sprache
  source: zdb
- code: pal
  label: Mittelpersisch
  source: zdb
- code: pam
  label: Pampanggan-Sprache
  source: zdb
- code: pan
  label: Pandschabi-Sprache
  source: zdb
- code: pap
  label: Papiamento
  source: zdb
- code: pau
  label: Palau-Sprache
  source: zdb
- code: peo
  label: Altpersisch
  source: zdb
- code: per
  label: Persisch, auch Dari
  source: zdb
- code: phi
  label: Philippinen-Austronesisch (Andere)
  source: zdb
- code: phn
  label: Phönikisch
  source: zdb
- code: pli
  label: Pāli
  source: zdb
- code: pol
  label: Polnisch
  source: zdb
- code: pon
  label: Ponapeanisch
  source: zdb
- code: por
  label: Portugiesisch
  source: zdb
- code: pra
  label: Prākrit
  source: zdb
- code: pro
  label: Altokzitanisch
  source: zdb
- code: pus
  label: Paschtu
  source: zdb
- code: que
  label: Quechua-Sprache
  source: zdb
- code: raj
  label: Rājasthānī
  source: zdb
- code: rap
  label: Osterinsel-Sprache
  source: zdb
- code: rar
  label: Rarotonganisch
  source: zdb
- code: roa
  label: Romanische Sprachen (Andere)
  source: zdb
- code: roh
  label: Rätoromanisch
  source: zdb
- code: rom
  label: Romani (Sprache)
  source: zdb
- code: rum
  label: Rumänisch
  source: zdb
- code: run
  label: Rundi-Sprache
  source: zdb
- code: rus
  label: Russisch
  source: zdb
- code: sad
  label: Sandawe-Sprache
  source: zdb
- code: sag
  label: Sango-Sprache
  source: zdb
- code: sah
  label: Jakutisch
  source: zdb
- code: sai
  label: Indianersprachen, Südamerika (Andere)
  source: zdb
- code: sal
  label: Salish-Sprache
  source: zdb
- code: sam
  label: Samaritanisch
  source: zdb
- code: san
  label: Sanskrit
  source: zdb
- code: sas
  label: Sasak
  source: zdb
- code: sat
  label: Santālī
  source: zdb
- code: sco
  label: Schottisch
  source: zdb
- code: sel
  label: Selkupisch
  source: zdb
- code: sem
  label: Semitische Sprachen (Andere)
  source: zdb
- code: sga
  label: Altirisch
  source: zdb
- code: shn
  label: Schan-Sprache
  source: zdb
- code: sid
  label: Sidamo-Sprache
  source: zdb
- code: sin
  label: Singhalesisch
  source: zdb
- code: sio
  label: Sioux-Sprachen
  source: zdb
- code: sit
  label: Sinotibetische Sprachen (Andere)
  source: zdb
- code: sla
  label: Slawische Sprachen (Andere), auch Rusinisch
  source: zdb
- code: slo
  label: Slowakisch
  source: zdb
- code: slv
  label: Slowenisch
  source: zdb
- code: sme
  label: Nordsaamisch
  source: zdb
- code: smi
  label: Samisch
  source: zdb
- code: smo
  label: Samoanisch
  source: zdb
- code: sna
  label: Schona-Sprache
  source: zdb
- code: snd
  label: Sindhi-Sprache
  source: zdb
- code: snk
  label: Soninke-Sprache
  source: zdb
- code: sog
  label: Sogdisch
  source: zdb
- code: som
  label: Somali
  source: zdb
- code: son
  label: Songhai-Sprache
  source: zdb
- code: sot
  label: Süd-Sotho-Sprache
  source: zdb
- code: spa
  label: Spanisch
  source: zdb
- code: srd
  label: Sardisch
  source: zdb
- code: srp
  label: Serbisch
  source: zdb
- code: srr
  label: Serer-Sprache
  source: zdb
- code: ssa
  label: Nilosaharanische Sprachen (Andere)
  source: zdb
- code: ssw
  label: Swasi-Sprache
  source: zdb
- code: suk
  label: Sukuma-Sprache
  source: zdb
- code: sun
  label: Sundanesisch
  source: zdb
- code: sus
  label: Susu
  source: zdb
- code: sux
  label: Sumerisch
  source: zdb
- code: swa
  label: Swahili
  source: zdb
- code: swe
  label: Schwedisch
  source: zdb
- code: syr
  label: Syrisch
  source: zdb
- code: tah
  label: Tahitisch
  source: zdb
- code: tai
  label: Thaisprachen (Andere)
  source: zdb
- code: tam
  label: Tamil
  source: zdb
- code: tat
  label: Tatarisch
  source: zdb
- code: tel
  label: Telugu-Sprache
  source: zdb
- code: tem
  label: Temne-Sprache
  source: zdb
- code: ter
  label: Tereno-Sprache
  source: zdb
- code: tet
  label: Tetum-Sprache
  source: zdb
- code: tgk
  label: Tadschikisch
  source: zdb
- code: tgl
  label: Tagalog
  source: zdb
- code: tha
  label: Thailändisch
  source: zdb
- code: tib
  label: Tibetisch
  source: zdb
- code: tig
  label: Tigre-Sprache
  source: zdb
- code: tir
  label: Tigrinja-Sprache
  source: zdb
- code: tiv
  label: Tiv-Sprache
  source: zdb
- code: tkl
  label: Tokelauanisch
  source: zdb
- code: tli
  label: Tlingit-Sprache
  source: zdb
- code: tmh
  label: Tamašeq
  source: zdb
- code: tog
  label: Tonga (Bantusprache, Sambia)
  source: zdb
- code: ton
  label: Tongaisch
  source: zdb
- code: tpi
  label: Neumelanesisch
  source: zdb
- code: tsi
  label: Tsimshian-Sprache
  source: zdb
- code: tsn
  label: Tswana-Sprache
  source: zdb
- code: tso
  label: Tsonga-Sprache
  source: zdb
- code: tuk
  label: Turkmenisch
  source: zdb
- code: tum
  label: Tumbuka-Sprache
  source: zdb
- code: tur
  label: Türkisch
  source: zdb
- code: tut
  label: Altaische Sprachen
  source: zdb
- code: tvl
  label: Elliceanisch
  source: zdb
- code: twi
  label: Twi-Sprache
  source: zdb
- code: tyv
  label: Tuwinisch
  source: zdb
- code: uga
  label: Ugaritisch
  source: zdb
- code: uig
  label: Uigurisch
  source: zdb
- code: ukr
  label: Ukrainisch
  source: zdb
- code: umb
  label: Mbundu-Sprache
  source: zdb
- code: und
  label: Unbestimmt
  source: pica4j
- code: urd
  label: Urdu
  source: zdb
- code: uzb
  label: Usbekisch
  source: zdb
- code: vai
  label: Vai-Sprache
  source: zdb
- code: ven
  label: Venda-Sprache
  source: zdb
- code: vie
  label: Vietnamesisch
  source: zdb
- code: vol
  label: Volapük
  source: zdb
- code: vot
  label: Wotisch
  source: zdb
- code: wak
  label: Wakash-Sprachen
  source: zdb
- code: wal
  label: Walamo-Sprache
  source: zdb
- code: war
  label: Waray
  source: zdb
- code: was
  label: Washo-Sprache
  source: zdb
- code: wel
  label: Kymrisch
  source: zdb
- code: wen
  label: Sorbisch
  source: zdb
- code: wol
  label: Wolof-Sprache
  source: zdb
- code: xho
  label: Xhosa-Sprache
  source: zdb
- code: yao
  label: Yao-Sprache (Bantusprache)
  source: zdb
- code: yap
  label: Yapesisch
  source: zdb
- code: yid
  label: Jiddisch
  source: zdb
- code: yor
  label: Yoruba-Sprache
  source: zdb
- code: ypk
  label: Yupik-Sprache
  source: zdb
- code: zap
  label: Zapotekisch
  source: zdb
- code: zen
  label: Zenaga
  source: zdb
- code: zgh
  label: Tamazight
  source: zdb
- code: zha
  label: Zhuang
  source: zdb
- code: znd
  label: Zande-Sprachen
  source: zdb
- code: zul
  label: Zulu-Sprache
  source: zdb
- code: zun
  label: Zuñi-Sprache
  source: zdb
- code: zxx
  label: Kein sprachlicher Inhalt
  source: standard
