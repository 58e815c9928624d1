<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Feldbuch</ShortName>
  <Description>{% translate "Field, code, value or word" %}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Url type="text/html" template="{{ home }}?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="{{ suggestions }}?q={searchTerms}"/>
</OpenSearchDescription>
