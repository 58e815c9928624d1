pica3: '7135'
tag: 209S
versions:
- label: Adresse und Zugriffsart einer Online-Ressource (Exemplar)
  label_en: Address and access method of an online resource (copy)
  wording: short
  source: pica4J; Feldverzeichnis der DNB (2013); MARC-Konkordanz der DNB (2014); Katalogdaten
  repeatable: true
  marc21: '924'
  lenient: true
  subfields:
  - code: T
    pica3_mark: '*...*'
    label: Zugriffsmethode (etwa E-Mail, FTP, Telnet)
    repeatable: false
  - code: a
    pica3_mark: =a_
    label: Name des Hosts
    repeatable: true
  - code: b
    pica3_mark: =b_
    label: IP-Zugriffsnummer
    repeatable: false
  - code: c
    pica3_mark: =c_
    label: Art der Komprimierung
    repeatable: true
  - code: d
    pica3_mark: =d_
    label: Pfad der Datei
    repeatable: true
  - code: f
    pica3_mark: =f_
    label: Name der Datei auf dem Host
    repeatable: true
  - code: g
    pica3_mark: =g_
    label: URN
    repeatable: true
    legacy: true
  - code: h
    pica3_mark: =h_
    label: Stelle, die eine Anfrage ausführt
    repeatable: false
  - code: i
    pica3_mark: =i_
    label: Anweisung zur Ausführung einer Anfrage
    repeatable: true
  - code: j
    pica3_mark: =j_
    label: Übertragungsrate in Bit pro Sekunde
    repeatable: false
  - code: k
    pica3_mark: =k_
    label: Passwort
    repeatable: false
  - code: l
    pica3_mark: =l_
    label: Anmeldeangabe (Login)
    repeatable: false
  - code: m
    pica3_mark: =m_
    label: Kontaktperson
    repeatable: true
  - code: n
    pica3_mark: =n_
    label: Ort des Hosts
    repeatable: false
  - code: o
    pica3_mark: =o_
    label: Betriebssystem des Hosts
    repeatable: false
  - code: p
    pica3_mark: =p_
    label: Port
    repeatable: false
  - code: q
    pica3_mark: =q_
    label: Dateiformat
    repeatable: false
  - code: r
    pica3_mark: =r_
    label: Einstellungen für die Datenübertragung
    repeatable: false
  - code: s
    pica3_mark: =s_
    label: Dateigröße
    repeatable: true
  - code: t
    pica3_mark: =t_
    label: Unterstützte Terminalemulation
    repeatable: true
  - code: u
    pica3_mark: =u_
    label: URL
    repeatable: true
  - code: v
    pica3_mark: =v_
    label: Betriebszeiten des Hosts
    repeatable: true
  - code: w
    pica3_mark: =w_
    label: Identifikationsnummer des verknüpften Datensatzes
    repeatable: true
  - code: x
    pica3_mark: =x_
    label: Herkunft der URL, interne Bemerkung
    repeatable: true
  - code: z
    pica3_mark: =z_
    label: Kennzeichen für kostenfreien Zugang
    repeatable: true
  - code: y
    pica3_mark: =y_
    label: Linktext
    repeatable: false
  - code: '2'
    pica3_mark: =2_
    label: Zugriffsmethode
    repeatable: false
  - code: '3'
    pica3_mark: =3_
    label: Bezugswerk
    repeatable: false
  sections:
  - kind: beschreibung
    text: Das Feld gilt für elektronische Ressourcen im Fernzugriff und ist aufgebaut wie 4085 auf der Titelebene.
  examples:
  - value: =u http://opac.tib.uni-hannover.de/DB=1/LNG=DU/CLK?IKT=12&TRM=562194347
