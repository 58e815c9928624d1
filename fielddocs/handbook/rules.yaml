rules:
- slug: desideratum-half-updated
  expression: 006U.0 == "94,P01" && 002@.0 =^ "Aaq"
  title: 94,P01 in einem Desiderat
  title_en: 94,P01 in a desideratum
  message: Wird ein Desiderat auf 94,P01 umgestellt, ist auch das q an Position 3 von Feld 0500 zu löschen.
  message_en: When a desideratum is changed to 94,P01, the q in position 3 of field 0500 is to be deleted too.
  field: '2105'
  anchor: code-08-l01
  source: page
  matching_examples: |-
    0500 Aaq
    2105 94,P01
  passing_examples: |-
    0500 Aaq
    2105 08,L01

    0500 Aa
    2105 94,P01
- slug: issue-number-pending
  expression: 009@.b == "a" && 002@.0 =~ "^[A-Z]([afF]|[bd]vz)" && ALL 006U{ ALL 0 =~ "^[0-9]{2},[PLVF]" } && !(006U.0 in ["94,P01", "95,P01"])
  level: info
  title: Lieferungsnummer steht noch aus
  title_en: Issue number still to come
  message: Der tägliche Lauf wird in 2105 eine Lieferungsnummer ergänzen.
  message_en: The daily run will add an issue number in 2105.
  field: '2105'
  anchor: verwendung
  source: page
  matching_examples: |-
    0500 Aa
    0599 13-05-02 : a
  passing_examples: |-
    0500 Aa
    0599 13-05-02 : a
    2105 13,A20
- slug: nd-number-pending
  expression: 009@.b == "ck" && 002@.0 =~ "^.ac" && !006T?
  level: info
  title: ND-Nummer steht noch aus
  title_en: ND number still to come
  message: Der tägliche Lauf wird Feld 2100 ergänzen.
  message_en: The daily run will add field 2100.
  field: '2100'
  anchor: ausfuehrungsbestimmungen
  source: page
  matching_examples: |-
    0500 Aac
    0599 13-05-02 : ck
  passing_examples: |-
    0500 Aac
    0599 13-05-02 : ck
    2100 13,N19
- slug: pseudo-beside-status
  expression: 006U.0 in ["94,P01", "95,P01"] && 009@?
  title: 94,P01 oder 95,P01 neben 0599
  title_en: 94,P01 or 95,P01 beside 0599
  message: Feld 0599 hätte gelöscht werden müssen, als {value} eingetragen wurde.
  message_en: Field 0599 should have been deleted when {value} was entered.
  field: '2105'
  anchor: feld-0599
  source: page
  matching_examples: |-
    0500 Aa
    0599 13-05-02 : b
    2105 94,P01
  passing_examples: |-
    0500 Aa
    2105 94,P01
- slug: pseudo-not-for-journals
  expression: 006U.0 == "94,P01" && 002@.0 =~ "^.b"
  title: 94,P01 bei einer Zeitschrift
  title_en: 94,P01 in a journal
  message: Zeitschriften ({type}) erhalten 95,P01, nicht {value}.
  message_en: Journals ({type}) get 95,P01, not {value}.
  field: '2105'
  anchor: code-94-p01
  source: page
  matching_examples: |-
    0500 Abvz
    2105 94,P01
  passing_examples: |-
    0500 Advz
    2105 94,P01
- slug: pseudo-only-for-serials
  expression: 006U.0 == "95,P01" && 002@.0 =~ "^.($|[^bd])"
  title: 95,P01 außerhalb fortlaufender Ressourcen
  title_en: 95,P01 outside serials
  message: '{value} ist für fortlaufende Ressourcen (*b, *d) bestimmt, nicht für die Satzart {type}.'
  message_en: '{value} is meant for serials (*b, *d), not for record type {type}.'
  field: '2105'
  anchor: code-95-p01
  source: page
  matching_examples: |-
    0500 Aa
    2105 95,P01
  passing_examples: |-
    0500 Abvz
    2105 95,P01

    0500 Advz
    2105 95,P01
- slug: reference-beside-status
  expression: 006U.0 == "95,P02" && 009@? && !(006U.0 in ["94,P01", "95,P01"]) && !(002@.0 =~ "^.a[cm]")
  level: info
  title: 95,P02 neben 0599
  title_en: 95,P02 beside 0599
  message: Neben {value} ist Feld 0599 nur richtig, wenn später ein Pflicht- oder Belegexemplar eingetroffen ist.
  message_en: Field 0599 is right beside {value} only if a deposit copy arrived later.
  field: '2105'
  anchor: feld-0599
  source: page
  matching_examples: |-
    0500 Aa
    0599 13-05-02 : b
    2105 95,P02
  passing_examples: |-
    0500 Aa
    2105 95,P02

    0500 Aac
    0599 13-05-02 : b
    2105 95,P02
- slug: reference-status-not-deleted
  expression: 006U.0 == "95,P02" && 009@? && 002@.0 =~ "^.a[cm]" && !(006U.0 in ["94,P01", "95,P01"])
  title: 95,P02 neben 0599 in *ac oder *am
  title_en: 95,P02 beside 0599 in *ac or *am
  message: In der Satzart {type} wird Feld 0599 gelöscht, wenn 95,P02 eingetragen wird.
  message_en: In record type {type}, field 0599 is deleted when 95,P02 is entered.
  field: '2105'
  anchor: feld-0599
  source: page
  matching_examples: |-
    0500 Aac
    0599 13-05-02 : b
    2105 95,P02
  passing_examples: |-
    0500 Aa
    0599 13-05-02 : b
    2105 95,P02
- slug: retro-beside-museum
  expression: 006U.0 == "08,L01" && 006U.0 =^ "04,P01"
  title: 08,L01 neben 04,P01
  title_en: 08,L01 beside 04,P01
  message: Datensätze des DBSM (04,P01) erhalten in der Retrokonversion II die Nummer 08,L02, nicht 08,L01.
  message_en: In Retrokonversion II, records of the DBSM (04,P01) get 08,L02, not 08,L01.
  field: '2105'
  anchor: code-04-p01
  source: page
  matching_examples: |-
    0500 Aal
    2105 08,L01
    2105 04,P01-s-33
  passing_examples: |-
    0500 Aal
    2105 08,L02
    2105 04,P01-s-33
- slug: retro-type
  expression: 006U.0 == "08,L01" && 002@.0 =~ "^(..?$|..[^lq])"
  title: 08,L01 ohne l oder q in 0500
  title_en: 08,L01 without l or q in 0500
  message: Bei {value} soll an Position 3 von Feld 0500 l oder q stehen; die Satzart ist {type}.
  message_en: With {value}, position 3 of field 0500 should be l or q; the record type is {type}.
  field: '2105'
  anchor: code-08-l01
  source: page
  matching_examples: |-
    0500 Aa
    2105 08,L01
  passing_examples: |-
    0500 Aal
    2105 08,L01

    0500 Aaq
    2105 08,L01
