from django.utils.translation import gettext_lazy as _

GLOSSARY = {
    "Altdaten": _(
        "Legacy data: forms that are right in old records but no longer assigned, and the old descriptions of a field."
    ),
    "Ausführungsbestimmungen": _("The part of a field’s description that says how to apply it when cataloguing."),
    "Avram": _("A schema language in which PICA tools exchange field definitions."),
    "DBSM": _("The German Museum of Books and Writing, a part of the German National Library (DNB)."),
    "DMA": _("The German Music Archive, a part of the DNB."),
    "IDN, PPN": _("A record’s identification number, in field 0100. WinIBW calls it PPN."),
    "IDO": _("The number of a depositor’s account in the DNB’s Delivery Management System (DMS), in field 2198."),
    "ILTIS": _("The DNB’s library system. Its handbook describes the fields of the format."),
    "Infosatz": _("An information record, marked by a small letter in the first position of its record type."),
    "Lieferungsnummer, WV-Nummer": _(
        "The issue of the Deutsche Nationalbibliografie in which a title was listed, such as 11,A10."
    ),
    "MARC 21": _("The international format in which the DNB delivers its records."),
    "Neuerscheinungsdienst, ND": _("The DNB’s weekly service that announces new releases before a copy has arrived."),
    "PICA+": _("The form in which the catalogue stores a field: a tag such as 006U, and subfields such as $0."),
    "PICA3": _("The form in which a field is typed: a four-digit number such as 2105, and its content."),
    "Pseudoheftnummer": _(
        "A code in the form of an issue number, such as 94,P01. It marks a holding, or keeps a title from being listed."
    ),
    "RAK, RDA": _("The former and the present cataloguing rules."),
    "Satzart": _(
        "The record type in field 0500, of up to four positions. "
        "In a pattern * stands for one position, and further positions may follow: *a covers Aa and Oac."
    ),
    "Stand": _("The date of a version of a field’s description."),
    "Steuerzeichen": _("The mark that introduces a subfield in PICA3. The first subfield usually has none (-ohne-)."),
    "VLB": _("The German directory of books in print."),
    "WinIBW": _("The Windows program in which cataloguers edit records."),
    "ZDB, ZETA": _("The German union catalogue of serials, and its former cataloguing guide."),
}
