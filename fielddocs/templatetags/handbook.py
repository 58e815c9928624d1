from collections.abc import Iterable
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from fielddocs import snapshot
from fielddocs.checks.record_rules import RecordRule
from fielddocs.checks.rules import Status
from fielddocs.editors import is_editor
from fielddocs.models import FieldVersion
from fielddocs.models.rules import USAGE_LABELS
from fielddocs.pages import facts
from fielddocs.pages.linking import Linker, source_badge
from fielddocs.pages.record_rules import shown_rules
from fielddocs.wording.meanings import LEVEL_NAMES, STATUS_NAMES, VERDICTS

register = template.Library()
register.filter("source_badge", source_badge)
register.filter("is_editor", is_editor)
register.filter("yes_no", facts.yes_no)
register.filter("form_of", facts.form_of)

# A sign beside each colour, for those who cannot tell the colours apart.
_BADGES = {
    **{status.label: (sign, STATUS_NAMES[status]) for status, sign in zip(Status, "✓◷!✕", strict=True)},
    "error": ("✕", LEVEL_NAMES["error"]),
    "info": ("i", LEVEL_NAMES["info"]),
    "required": ("●", USAGE_LABELS["required"]),
    "allowed": ("✓", USAGE_LABELS["allowed"]),
    "forbidden": ("✕", USAGE_LABELS["forbidden"]),
    "unchecked": ("–", facts.NOT_CHECKED),
    "unstated": ("?", facts.NOT_STATED),
}


@register.simple_tag(takes_context=True)
def prose(context: Any, text: str, anchor: str = "text", own_name: str = "") -> SafeString:
    return mark_safe(snapshot.of_request(context.request).derived(Linker).render(text, anchor, own_name))


@register.simple_tag(takes_context=True)
def linked(context: Any, text: str, own_name: str = "") -> SafeString:
    return mark_safe(snapshot.of_request(context.request).derived(Linker).render_plain(text, own_name))


@register.simple_tag(takes_context=True)
def rules_about(context: Any, version: FieldVersion) -> list[RecordRule]:
    handbook = snapshot.of_request(context.request)
    return handbook.rulebook.rules_about(handbook.rule_of(version)) if version.is_current else []


@register.inclusion_tag("fielddocs/field/rules.html", takes_context=True)
def rules_of(context: Any, version: FieldVersion) -> dict[str, Any]:
    rules = shown_rules(snapshot.of_request(context.request), rules_about(context, version))
    return {"record_rules": rules, "request": context.request}


@register.filter
def badge(kind: str, text: str = "") -> SafeString:
    sign, name = _BADGES[kind]
    return format_html('<span class="badge {}"><span aria-hidden="true">{}</span> {}</span>', kind, sign, text or name)


@register.filter
def any_has(rows: Iterable[object], attribute: str) -> bool:
    return any(getattr(row, attribute) for row in rows)


@register.filter
def label(version: FieldVersion) -> SafeString:
    return format_html('<span lang="{}">{}</span>', version.label_language, version.shown_label)


@register.filter
def level_badge(level: str) -> SafeString:
    return badge(level, str(LEVEL_NAMES[level]))


@register.filter
def usage_sign(usage: str) -> SafeString:
    sign, name = _BADGES[usage]
    return format_html('<span class="sign {}" role="img" aria-label="{}" title="{}">{}</span>', usage, name, name, sign)


@register.filter
def verdict(status: str) -> str:
    return str(VERDICTS[Status[status.upper()]])


@register.filter
def copyable(text: str) -> SafeString:
    """The button stays hidden unless a script can make it work."""
    return format_html(
        '<span class="copyable"><code>{}</code>'
        '<button type="button" class="copy" aria-label="{}" hidden></button></span>',
        text,
        _("Copy %(text)s") % {"text": text},
    )
