slug: laender
name: Länder (ISO 3166 und Sondercodes)
unlisted: warning
codes:
- code: AAAT
  label: Österreich
  period: bis 12.11.1918
  source: zdb
- code: AD
  label: Andorra
  source: zdb
- code: AE
  label: Vereinigte Arabische Emirate
  source: zdb
- code: AF
  label: Afghanistan
  source: zdb
- code: AG
  label: Antigua und Barbuda
  source: zdb
- code: AI
  label: Anguilla
  source: zdb
- code: AIDJ
  label: Französisches Afar- und Issa-Territorium
  period: bis 1977
  source: zdb
- code: AL
  label: Albanien
  source: zdb
- code: AM
  label: Armenien
  source: zdb
- code: AN
  label: Niederländische Antillen
  source: zdb
- code: AO
  label: Angola
  source: zdb
- code: AQ
  label: Antarktis
  source: zdb
- code: AR
  label: Argentinien
  source: zdb
- code: AS
  label: Amerikanisch-Samoa
  source: zdb
- code: AT
  label: Österreich
  source: zdb
- code: AU
  label: Australien
  source: zdb
- code: AW
  label: Aruba
  source: zdb
- code: AX
  label: Ålandinseln
  source: zdb
- code: AZ
  label: Aserbaidschan
  source: zdb
- code: BA
  label: Bosnien und Herzegowina
  source: zdb
- code: BB
  label: Barbados
  source: zdb
- code: BD
  label: Bangladesch
  source: zdb
- code: BE
  label: Belgien
  source: zdb
- code: BF
  label: Burkina Faso
  source: zdb
- code: BG
  label: Bulgarien
  source: zdb
- code: BH
  label: Bahrain
  source: zdb
- code: BI
  label: Burundi
  source: zdb
- code: BJ
  label: Benin
  source: zdb
- code: BL
  label: St. Barthélemy
  source: zdb
- code: BM
  label: Bermuda
  source: zdb
- code: BN
  label: Brunei Darussalam
  source: zdb
- code: BO
  label: Bolivien
  source: zdb
- code: BQ
  label: Bonaire, Sint Eustatius und Saba
  source: zdb
- code: BQAQ
  label: Britisches Antarktis-Territorium
  period: bis 1979
  source: zdb
- code: BR
  label: Brasilien
  source: zdb
- code: BS
  label: Bahamas
  source: zdb
- code: BT
  label: Bhutan
  source: zdb
- code: BUMM
  label: Birma
  period: bis 1989
  source: zdb
- code: BV
  label: Bouvetinsel
  source: zdb
- code: BW
  label: Botsuana
  source: zdb
- code: BY
  label: Belarus
  source: zdb
- code: BZ
  label: Belize
  source: zdb
- code: CA
  label: Kanada
  source: zdb
- code: CC
  label: Kokosinseln (Keeling)
  source: zdb
- code: CD
  label: Kongo, Demokratische Republik
  source: zdb
- code: CF
  label: Zentralafrikanische Republik
  source: zdb
- code: CG
  label: Kongo
  source: zdb
- code: CH
  label: Schweiz
  source: zdb
- code: CI
  label: Côte d’Ivoire
  source: zdb
- code: CK
  label: Cookinseln
  source: zdb
- code: CL
  label: Chile
  source: zdb
- code: CM
  label: Kamerun
  source: zdb
- code: CN
  label: China
  source: zdb
- code: CO
  label: Kolumbien
  source: zdb
- code: CR
  label: Costa Rica
  source: zdb
- code: CSHH
  label: Tschechoslowakei
  period: bis 31.12.1992
  source: zdb
- code: CSXX
  label: Serbien und Montenegro
  period: bis 2.6.2006
  source: zdb
- code: CTKI
  label: Canton und Enderbury
  period: bis 1984
  source: zdb
- code: CU
  label: Kuba
  source: zdb
- code: CV
  label: Kap Verde
  source: zdb
- code: CW
  label: Curaçao
  source: zdb
- code: CX
  label: Weihnachtsinsel
  source: zdb
- code: CY
  label: Zypern
  source: zdb
- code: CZ
  label: Tschechische Republik
  source: zdb
- code: DDDE
  label: Deutsche Demokratische Republik
  period: bis 3.10.1990
  source: zdb
- code: DE
  label: 'Deutschland (bis 3.10.1990: Bundesrepublik)'
  source: zdb
- code: DJ
  label: Dschibuti
  source: zdb
- code: DK
  label: Dänemark
  source: zdb
- code: DM
  label: Dominica
  source: zdb
- code: DO
  label: Dominikanische Republik
  source: zdb
- code: DXDE
  label: Deutsches Reich; Deutschland 1945–1949
  source: zdb
- code: DYBJ
  label: Dahome
  period: bis 1977
  source: zdb
- code: DZ
  label: Algerien
  source: zdb
- code: EC
  label: Ecuador
  source: zdb
- code: EE
  label: Estland
  source: zdb
- code: EG
  label: Ägypten
  source: zdb
- code: EH
  label: Westsahara
  source: zdb
- code: ER
  label: Eritrea
  source: zdb
- code: ES
  label: Spanien
  source: zdb
- code: ET
  label: Äthiopien
  source: zdb
- code: FI
  label: Finnland
  source: zdb
- code: FJ
  label: Fidschi
  source: zdb
- code: FK
  label: Falklandinseln (Malvinen)
  source: zdb
- code: FM
  label: Mikronesien, Föderierte Staaten von
  source: zdb
- code: FO
  label: Färöer
  source: zdb
- code: FQHH
  label: Französische Süd- und Antarktisgebiete
  period: bis 1979
  source: zdb
- code: FR
  label: Frankreich
  source: zdb
- code: GA
  label: Gabun
  source: zdb
- code: GB
  label: Großbritannien (Vereinigtes Königreich)
  source: zdb
- code: GD
  label: Grenada
  source: zdb
- code: GE
  label: Georgien
  source: zdb
- code: GEHH
  label: Gilbert-Inseln
  source: zdb
- code: GF
  label: Französisch-Guayana
  source: zdb
- code: GG
  label: Guernsey
  source: zdb
- code: GH
  label: Ghana
  source: zdb
- code: GI
  label: Gibraltar
  source: zdb
- code: GL
  label: Grönland
  source: zdb
- code: GM
  label: Gambia
  source: zdb
- code: GN
  label: Guinea
  source: zdb
- code: GP
  label: Guadeloupe
  source: zdb
- code: GQ
  label: Äquatorialguinea
  source: zdb
- code: GR
  label: Griechenland
  source: zdb
- code: GS
  label: Südgeorgien und die südlichen Sandwichinseln
  source: zdb
- code: GT
  label: Guatemala
  source: zdb
- code: GU
  label: Guam
  source: zdb
- code: GW
  label: Guinea-Bissau
  source: zdb
- code: GY
  label: Guyana
  source: zdb
- code: HK
  label: Hongkong
  source: zdb
- code: HM
  label: Heard und McDonaldinseln
  source: zdb
- code: HN
  label: Honduras
  source: zdb
- code: HR
  label: Kroatien
  source: zdb
- code: HT
  label: Haiti
  source: zdb
- code: HU
  label: Ungarn
  source: zdb
- code: HVBF
  label: Obervolta
  period: bis 1984
  source: zdb
- code: ID
  label: Indonesien
  source: zdb
- code: IE
  label: Irland
  source: zdb
- code: IL
  label: Israel
  source: zdb
- code: IM
  label: Insel Man
  source: zdb
- code: IN
  label: Indien
  source: zdb
- code: IO
  label: Britisches Territorium im Indischen Ozean
  source: zdb
- code: IQ
  label: Irak
  source: zdb
- code: IR
  label: Iran, Islamische Republik
  source: zdb
- code: IS
  label: Island
  source: zdb
- code: IT
  label: Italien
  source: zdb
- code: JE
  label: Jersey
  source: zdb
- code: JM
  label: Jamaika
  source: zdb
- code: JO
  label: Jordanien
  source: zdb
- code: JP
  label: Japan
  source: zdb
- code: JTUM
  label: Johnston-Insel
  period: bis 1986
  source: zdb
- code: KE
  label: Kenia
  source: zdb
- code: KG
  label: Kirgisistan
  source: zdb
- code: KH
  label: Kambodscha
  source: zdb
- code: KI
  label: Kiribati
  source: zdb
- code: KM
  label: Komoren
  source: zdb
- code: KN
  label: St. Kitts und Nevis
  source: zdb
- code: KP
  label: Korea, Demokratische Volksrepublik
  source: zdb
- code: KR
  label: Korea, Republik
  source: zdb
- code: KW
  label: Kuwait
  source: zdb
- code: KY
  label: Kaimaninseln
  source: zdb
- code: KZ
  label: Kasachstan
  source: zdb
- code: LA
  label: Laos, Demokratische Volksrepublik
  source: zdb
- code: LB
  label: Libanon
  source: zdb
- code: LC
  label: St. Lucia
  source: zdb
- code: LI
  label: Liechtenstein
  source: zdb
- code: LK
  label: Sri Lanka
  source: zdb
- code: LR
  label: Liberia
  source: zdb
- code: LS
  label: Lesotho
  source: zdb
- code: LT
  label: Litauen
  source: zdb
- code: LU
  label: Luxemburg
  source: zdb
- code: LV
  label: Lettland
  source: zdb
- code: LY
  label: Libysch-Arabische Dschamahirija
  source: zdb
- code: MA
  label: Marokko
  source: zdb
- code: MC
  label: Monaco
  source: zdb
- code: MD
  label: Moldau, Republik
  source: zdb
- code: ME
  label: Montenegro
  source: zdb
- code: MF
  label: St. Martin (Nordteil)
  source: zdb
- code: MG
  label: Madagaskar
  source: zdb
- code: MH
  label: Marshallinseln
  source: zdb
- code: MIUM
  label: Midway
  period: bis 1986
  source: zdb
- code: MK
  label: Nordmazedonien
  source: zdb
- code: ML
  label: Mali
  source: zdb
- code: MM
  label: Myanmar
  source: zdb
- code: MN
  label: Mongolei
  source: zdb
- code: MO
  label: Macau
  source: zdb
- code: MP
  label: Nördliche Marianen
  source: zdb
- code: MQ
  label: Martinique
  source: zdb
- code: MR
  label: Mauretanien
  source: zdb
- code: MS
  label: Montserrat
  source: zdb
- code: MT
  label: Malta
  source: zdb
- code: MU
  label: Mauritius
  source: zdb
- code: MV
  label: Malediven
  source: zdb
- code: MW
  label: Malawi
  source: zdb
- code: MX
  label: Mexiko
  source: zdb
- code: MY
  label: Malaysia
  source: zdb
- code: MZ
  label: Mosambik
  source: zdb
- code: NA
  label: Namibia
  source: zdb
- code: NC
  label: Neukaledonien
  source: zdb
- code: NE
  label: Niger
  source: zdb
- code: NF
  label: Norfolkinsel
  source: zdb
- code: NG
  label: Nigeria
  source: zdb
- code: NHVU
  label: Neue Hebriden
  period: bis 1980
  source: zdb
- code: NI
  label: Nicaragua
  source: zdb
- code: NL
  label: Niederlande
  source: zdb
- code: 'NO'
  label: Norwegen
  source: zdb
- code: NP
  label: Nepal
  source: zdb
- code: NQAQ
  label: Königin-Maud-Land
  period: bis 1983
  source: zdb
- code: NR
  label: Nauru
  source: zdb
- code: NU
  label: Niue
  source: zdb
- code: NZ
  label: Neuseeland
  source: zdb
- code: OM
  label: Oman
  source: zdb
- code: PA
  label: Panama
  source: zdb
- code: PCHH
  label: Pazifikinseln
  period: bis 1986
  source: zdb
- code: PE
  label: Peru
  source: zdb
- code: PF
  label: Französisch-Polynesien
  source: zdb
- code: PG
  label: Papua-Neuguinea
  source: zdb
- code: PH
  label: Philippinen
  source: zdb
- code: PK
  label: Pakistan
  source: zdb
- code: PL
  label: Polen
  source: zdb
- code: PM
  label: St. Pierre und Miquelon
  source: zdb
- code: PN
  label: Pitcairninseln
  source: zdb
- code: PR
  label: Puerto Rico
  source: zdb
- code: PT
  label: Portugal
  source: zdb
- code: PUUM
  label: Amerikanisches Territorium im Pazifik
  period: bis 1986
  source: zdb
- code: PW
  label: Palau
  source: zdb
- code: PY
  label: Paraguay
  source: zdb
- code: PZPA
  label: Panamakanal-Zone
  period: bis 1980
  source: zdb
- code: QA
  label: Katar
  source: zdb
- code: QV
  label: Kosovo
  source: zdb
- code: RE
  label: Réunion
  source: zdb
- code: RHZW
  label: Südrhodesien
  period: bis 1980
  source: zdb
- code: RO
  label: Rumänien
  source: zdb
- code: RS
  label: Serbien
  source: zdb
- code: RU
  label: Russland (bis 1922 und seit 1992)
  source: zdb
- code: RW
  label: Ruanda
  source: zdb
- code: SA
  label: Saudi-Arabien
  source: zdb
- code: SB
  label: Salomonen
  source: zdb
- code: SC
  label: Seychellen
  source: zdb
- code: SD
  label: Sudan
  source: zdb
- code: SE
  label: Schweden
  source: zdb
- code: SG
  label: Singapur
  source: zdb
- code: SH
  label: St. Helena
  source: zdb
- code: SI
  label: Slowenien
  source: zdb
- code: SJ
  label: Svalbard und Jan Mayen
  source: zdb
- code: SK
  label: Slowakei
  source: zdb
- code: SKIN
  label: Sikkim
  period: bis 1975
  source: zdb
- code: SL
  label: Sierra Leone
  source: zdb
- code: SM
  label: San Marino
  source: zdb
- code: SN
  label: Senegal
  source: zdb
- code: SO
  label: Somalia
  source: zdb
- code: SR
  label: Suriname
  source: zdb
- code: ST
  label: São Tomé und Príncipe
  source: zdb
- code: SUHH
  label: Sowjetunion
  period: bis 31.12.1991
  source: zdb
- code: SV
  label: El Salvador
  source: zdb
- code: SX
  label: St. Martin (niederländischer Teil)
  source: zdb
- code: SY
  label: Syrien, Arabische Republik
  source: zdb
- code: SZ
  label: Swasiland
  source: zdb
- code: TC
  label: Turks- und Caicosinseln
  source: zdb
- code: TD
  label: Tschad
  source: zdb
- code: TF
  label: Französische Südgebiete
  source: zdb
- code: TG
  label: Togo
  source: zdb
- code: TH
  label: Thailand
  source: zdb
- code: TJ
  label: Tadschikistan
  source: zdb
- code: TK
  label: Tokelau
  source: zdb
- code: TL
  label: Timor-Leste
  source: zdb
- code: TM
  label: Turkmenistan
  source: zdb
- code: TN
  label: Tunesien
  source: zdb
- code: TO
  label: Tonga
  source: zdb
- code: TPTL
  label: Osttimor
  source: zdb
- code: TR
  label: Türkei
  source: zdb
- code: TT
  label: Trinidad und Tobago
  source: zdb
- code: TV
  label: Tuvalu
  source: zdb
- code: TW
  label: Taiwan
  source: zdb
- code: TZ
  label: Tansania, Vereinigte Republik
  source: zdb
- code: UA
  label: Ukraine
  source: zdb
- code: UG
  label: Uganda
  source: zdb
- code: UM
  label: Kleinere Amerikanische Überseeinseln
  source: zdb
- code: US
  label: Vereinigte Staaten
  source: zdb
- code: UY
  label: Uruguay
  source: zdb
- code: UZ
  label: Usbekistan
  source: zdb
- code: VA
  label: Heiliger Stuhl (Vatikanstadt)
  source: zdb
- code: VC
  label: St. Vincent und die Grenadinen
  source: zdb
- code: VDVN
  label: Vietnam, Republik
  period: bis 1977
  source: zdb
- code: VE
  label: Venezuela
  source: zdb
- code: VG
  label: Britische Jungferninseln
  source: zdb
- code: VI
  label: Amerikanische Jungferninseln
  source: zdb
- code: VN
  label: Vietnam
  source: zdb
- code: VU
  label: Vanuatu
  source: zdb
- code: WF
  label: Wallis und Futuna
  source: zdb
- code: WKUM
  label: Wake
  period: bis 1986
  source: zdb
- code: WS
  label: Samoa
  source: zdb
- code: XA
  label: Europa
- code: XB
  label: Asien
- code: XC
  label: Afrika
- code: XD
  label: Amerika
- code: XE
  label: Australien und Ozeanien
- code: XI
  label: Antarktis
- code: XK
  label: Inseln im Atlantik
- code: XL
  label: Inseln im Indischen Ozean
- code: XM
  label: Inseln im Pazifik
- code: XP
  label: Internationale Körperschaft
  source: zdb
- code: XV
  label: Osmanisches Reich
  source: zdb
- code: YDYE
  label: Jemen, Demokratischer
  period: bis Mai 1990
  source: zdb
- code: YE
  label: Jemen
  source: zdb
- code: YT
  label: Mayotte
  source: zdb
- code: YUCS
  label: Jugoslawien
  source: zdb
- code: ZA
  label: Südafrika
  source: zdb
- code: ZM
  label: Sambia
  source: zdb
- code: ZRCD
  label: Zaire
  source: zdb
- code: ZW
  label: Simbabwe
  source: zdb
- code: ZZ
  label: Land unbekannt
  source: zdb
