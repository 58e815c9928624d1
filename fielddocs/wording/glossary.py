"""The terms and abbreviations of the pages. One that no source or standard spells out is told by what it does."""

from django.utils.translation import gettext_lazy as _

GLOSSARY = {
    "(m)": _("After a field’s name: the system fills the field in."),
    "(N), (Ph)": _("Indexing routines: the content is indexed as a number or as a phrase."),
    "(NR)": _("After a MARC 21 field: not repeatable."),
    "ADI": _("A column in the handbook’s tables of index keys. No source explains it."),
    "AEN": _(
        "Those who, by the page on 2105, reopened the discussion on listing RAK records. No source spells it out."
    ),
    "Altdaten": _(
        "Legacy data: forms that are right in old records but no longer assigned, and the old descriptions of a field."
    ),
    "API": _("The interface through which programs look up fields and have values checked."),
    "Ausführungsbestimmungen": _("The part of a field’s description that says how to apply it when cataloguing."),
    "Avram": _("A schema language in which PICA tools exchange field definitions."),
    "BfB": _("A kind of journal record that gets the pseudo-issue number 95,P01. No source spells it out."),
    "BNB, BNF, OCLC": _(
        "In field 2242, where a number comes from: the British National Bibliography, the Bibliothèque nationale de "
        "France, or the library cooperative OCLC."
    ),
    "CD, CD-ROM, DVD, MO": _("Kinds of disc, optical and magneto-optical (MO), as coded in field 1101."),
    "CIP": _(
        "Cataloguing in Publication: a record made before the title appears. The page on 2105 names old CIP records "
        "beside those of the ND."
    ),
    "CODEN": _("A short code for a serial’s title, in field 2200."),
    "CSV": _("Comma-separated values: a table as a text file, which Excel opens."),
    "DBIS, EZB": _(
        "Two directories that an address in field 4085 can come from: of databases, and of electronic journals."
    ),
    "DBSM": _("The German Museum of Books and Writing, a part of the German National Library (DNB)."),
    "DDC": _("The Dewey Decimal Classification, in fields 5050 and 5400."),
    "DEA": _("The German Exile Archive 1933–1945, in Frankfurt am Main."),
    "DFG": _(
        "The German Research Foundation. It is named with funded licences (0600) and special subject collections "
        "(5056)."
    ),
    "DIN, ISO": _("The German and the international organisation for standards, and the prefix of their standards."),
    "DMA": _("The German Music Archive, a part of the DNB."),
    "DMS": _("The DNB’s Delivery Management System, in which depositors have their accounts."),
    "DNB, DNBL, DNB-L": _("The German National Library. With L, its site in Leipzig."),
    "DOI": _("Digital Object Identifier: a lasting identifier of a digital object, in field 2051."),
    "EAN, UPC": _("European Article Number and Universal Product Code: the numbers in the bar codes of trade."),
    "EF.3/6": _(
        "The unit whose practice for new journals and series the page on 2105 gives as an exception. No source spells "
        "it out."
    ),
    "EID": _("A copy’s identification number, in field 7800."),
    "EP-Image": _(
        "An object in the DNB’s access system, with a record type of its own (0500). No source spells out EP."
    ),
    "FID": _(
        "In field 5056, the mark for an entry that names a discipline and an ISIL instead of a special subject "
        "collection."
    ),
    "FSK, USK": _(
        "Age ratings, in field 4206. FSK is the film industry’s self-regulation, USK that of the games industry."
    ),
    "FTP, IP": _("File Transfer Protocol and Internet Protocol, named in the details of access in field 4085."),
    "GEMA, GVL": _(
        "Two collecting societies. The DMA marks their materials and order numbers with the code gv in field 0600."
    ),
    "GND": _("The Integrated Authority File, to which names, works and subject headings are linked."),
    "HNR, WVN, NUM": _("Parts of index keys. NUM/WVN and NUM/HNR find the numbers in fields 2100 and 2105."),
    "HTML, PDF": _("The file formats of web pages and of documents laid out for printing."),
    "ID": _("An identifier, as in ZDB-ID, the number of a record in the ZDB (field 2110)."),
    "IDN, PPN": _("A record’s identification number, in field 0100. WinIBW calls it PPN."),
    "IDO": _("The number of a depositor’s account in the DNB’s Delivery Management System (DMS), in field 2198."),
    "ILN": _("The number that stands for a library or a site in the system, as in field 0701."),
    "ILTIS": _("The DNB’s library system. Its handbook describes the fields of the format."),
    "Infosatz": _("An information record, marked by a small letter in the first position of its record type."),
    "ISBN": _("International Standard Book Number, in field 2000."),
    "ISIL": _("The international standard identifier for libraries and related organisations, such as DE-101."),
    "ISMN": _("International Standard Music Number, in field 2020."),
    "ISRC": _("International Standard Recording Code, in field 2054."),
    "ISSN": _("International Standard Serial Number, in fields 2005 and 2010."),
    "JJ, RHH, NHH, ZZZZ": _(
        "Placeholders in fields 2100 and 2105: JJ the year, R the series (N for the ND), HH the issue or calendar "
        "week, ZZZZ the running number."
    ),
    "JJJJ, MM, TT, JJJJMMTT": _(
        "Placeholders in a date: year, month and day. In a time, HH, MM and SS are hour, minute and second."
    ),
    "JSON, TOML, XML, YAML": _(
        "Text formats for structured data, in which records and schemas are exchanged. A DTD describes the structure "
        "of an XML file."
    ),
    "LCSH": _("The Library of Congress Subject Headings."),
    "LID": _("The identification number of the ZDB’s former local data, in field 8596."),
    "Lieferungsnummer, WV-Nummer": _(
        "The issue of the Deutsche Nationalbibliografie in which a title was listed, such as 11,A10."
    ),
    "ListeNSW": _("The list of subject reference works, in field 0604."),
    "MARC 21": _("The international format in which the DNB delivers its records."),
    "MVB": _("The source of the publishers’ notices whose VLB number stands in field 2150. No source spells it out."),
    "Neuerscheinungsdienst, ND": _("The DNB’s weekly service that announces new releases before a copy has arrived."),
    "NID, SNID, NISS": _("The parts of a URN: namespace, sub-namespace, and the identifier within them."),
    "NP": _("An online publication (Netzpublikation). In field 2150 it stands before the identifier."),
    "OAI, SRU": _(
        "Open Archives Initiative and Search/Retrieve via URL: two interfaces through which catalogues deliver records."
    ),
    "ONIX": _("The book trade’s format for title data."),
    "P-Nummer": _("Short for Pseudoheftnummer, as in 10,P01."),
    "PETRUS": _("The name of projects whose comments are marked PE in field 4700. No source spells it out."),
    "PICA+": _("The form in which the catalogue stores a field: a tag such as 006U, and subfields such as $0."),
    "PICA3": _("The form in which a field is typed: a four-digit number such as 2105, and its content."),
    "pica4J": _("A program library of the DNB. Its table of fields is one of this handbook’s sources."),
    "Pseudoheftnummer": _(
        "A code in the form of an issue number, such as 94,P01. It marks a holding, or keeps a title from being listed."
    ),
    "RAK, RDA": _("The former and the present cataloguing rules."),
    "RAK-NBM": _("The former cataloguing rules for non-book materials."),
    "RHS": _("The converted data of theses from 1945 to 1970. No source spells it out."),
    "RSWK": _("The German rules for subject headings, used in fields 5100 to 5199."),
    "Satzart": _(
        "The record type in field 0500, of up to four positions. In a pattern * stands for one position, and further "
        "positions may follow: *a covers Aa and Oac."
    ),
    "Selektionsschlüssel": _(
        "A code of up to three characters in a copy’s record (fields 7001 and 0701). It tells, among other things, "
        "which holding the copy comes from."
    ),
    "SG, NSG": _("Within and outside the collection mandate, as noted in fields 4700 and 4701."),
    "SMM": _("A classification to whose authority records fields 5310 to 5319 link. No source spells it out."),
    "SR-Titel": _(
        "One of the groups of titles in the project Retrokonversion II that have the pseudo-issue number 08,L01. No "
        "source spells out SR."
    ),
    "Stand": _("The date of a version of a field’s description."),
    "Steuerzeichen": _("The mark that introduces a subfield in PICA3. The first subfield usually has none (-ohne-)."),
    "Tag, PICA+-Tag": _("The name of a field in PICA+, such as 006U. It is the English word."),
    "Tb, Tf, Tg, Tn, Tp": _(
        "Record types of the GND: corporate body, conference, place, undifferentiated name and person."
    ),
    "URI, URL, URN": _(
        "Uniform Resource Identifier, Locator and Name. A URL is a web address; a URN (field 2050) is a name that "
        "stays when the address changes."
    ),
    "VLB": _("The German directory of books in print."),
    "WinIBW": _("The Windows program in which cataloguers edit records."),
    "XMetaDiss, XMetaDissPlus": _("Formats in which the descriptions of online publications are delivered."),
    "ZDB, ZETA": _("The German union catalogue of serials, and its former cataloguing guide."),
}
