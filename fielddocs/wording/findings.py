"""The phrases that complete the message of a finding."""

from django.utils.translation import gettext_lazy as _

from fielddocs.pica.record import Flaw

# What a parameter adds to any message, if it is there.
ADDITIONS = {
    "position": _("Position {position}: {message}"),
    "has_space": _("{message} It holds no spaces."),
    "has_small_letter": _("{message} Its letter is a capital."),
    "has_bad_subgroup": _("{message} A subgroup is -s- or -f- and two digits."),
    "has_running_number": _("{message} A pseudo-issue number has no running number."),
    "wrong_values_in": _("{message} If the item itself gives the number so, it belongs in field {wrong_values_in}."),
}

FLAWS = {
    Flaw.TAG: _("it does not start with a valid tag and a space."),
    Flaw.NO_SUBFIELD: _("no subfield follows the tag."),
    Flaw.SUBFIELD_CODE: _("a subfield has no valid code (a letter or digit)."),
    Flaw.SEPARATOR: _("it holds a stray separator character."),
    Flaw.ENCODING: _("it holds bytes that are not valid in the file’s encoding."),
    Flaw.STRUCTURE: _("it is not built as the format demands."),
}
