pica3: '8900'
tag: 089A
versions:
- label: 'Mailboxsatz: zu korrigierender Satz'
  label_en: 'Mailbox record: record to be corrected'
  wording: short
  source: ZDB-Format
  lenient: true
  subfields:
  - code: '9'
    label: Verknüpfungsnummer
  links:
  - kind: zdb
    url: http://www.zeitschriftendatenbank.de/fileadmin/user_upload/ZDB/pdf/zdbformat/8900.pdf
