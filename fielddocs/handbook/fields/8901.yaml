pica3: '8901'
tag: 089B
versions:
- label: 'Mailboxsatz: Datum und Empfänger'
  label_en: 'Mailbox record: date and recipient'
  wording: short
  source: ZDB-Format
  lenient: true
  subfields:
  - code: a
    label: Datum
  - code: b
    label: Empfangsadresse
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/8901.pdf
