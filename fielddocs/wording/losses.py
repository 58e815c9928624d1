"""What a conversion could not carry over."""

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.converting import Cause, Loss

CAUSES = {
    Cause.DAMAGED: _("“{name}” is damaged and was left out."),
    Cause.UNDESCRIBED: _("{name} was left out: the handbook does not give its number, tag or marks."),
    Cause.UNCLEAR_MARKS: _("{name} was left out: its marks do not say which subfields are meant."),
    Cause.MARK_MISSING: _("{name} was written, but a mark seems to be missing in it. Check its subfields."),
    Cause.CHARACTER: _("{name} was left out: it holds a character that this notation cannot."),
    Cause.NO_TITLE: _("The record was left out: it is no title record."),
    Cause.FOREIGN: _("The record was left out: it is from another catalogue ({name}), which has its own PICA3."),
    Cause.READS_DIFFERENTLY: _("{name} was written, but in PICA3 it is ambiguous and reads back differently."),
}


def describe_loss(loss: Loss) -> str:
    place = gettext("line %(line)s, record %(record)s") % loss._asdict()
    return f"{place}: {str(CAUSES[loss.cause]).format(name=loss.name)}"
