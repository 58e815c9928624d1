pica3: '8902'
tag: 089C
versions:
- label: 'Mailboxsatz: Text der Mitteilung'
  label_en: 'Mailbox record: message text'
  wording: short
  source: ZDB-Format
  lenient: true
  subfields:
  - code: a
    label: Mitteilungstext
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/8902.pdf
