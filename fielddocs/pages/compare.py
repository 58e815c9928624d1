"""Two versions of a field side by side."""

import difflib
import re
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.html import escape
from django.utils.safestring import mark_safe

from fielddocs import prose
from fielddocs.caching import per_edition
from fielddocs.models import FieldVersion, Section
from fielddocs.snapshot.stated import Stated

from .errors import NotFound
from .facts import NOT_STATED, all_facts
from .fields import current_version

_TOKEN = re.compile(r"\w+[ \t]*|\W[ \t]*")
_MOST_TOKENS_IN_DETAIL = 3000  # beyond that difflib needs its shortcuts to stay quick


class Difference(NamedTuple):
    name: str
    old: str  # HTML
    new: str
    is_changed: bool


@per_edition
def compare(request: HttpRequest, key: str) -> HttpResponse:
    field = current_version(request, key).field
    by_slug = {version.slug: version for version in field.history}
    new = by_slug.get(request.GET.get("b") or field.history[0].slug)
    old = by_slug.get(request.GET.get("a") or field.history[:2][-1].slug)
    if not old or not new:
        raise NotFound(version_of=key)
    if old.number > new.number:
        old, new = new, old
    partial = Stated(old).is_partial, Stated(new).is_partial
    context = {
        "field": field,
        "old": old,
        "new": new,
        "rules": differences(all_facts(old), all_facts(new), partial),
        "texts": differences(_texts(old), _texts(new), partial),
    }
    return render(request, "fielddocs/field/compare.html", context)


def _texts(version: FieldVersion) -> dict[str, str]:
    lines: dict[str, list[str]] = {kind: [] for kind in Section.Kind.values}
    for section in version.sections.all():
        lines[section.kind].append(prose.to_plain(section.text))
    lines[Section.Kind.EXAMPLES] += [
        f"{row.value} ({row.comment})" if row.comment else row.value for row in version.examples.all()
    ]
    lines[Section.Kind.ZDB] += [link.url for link in version.links.all()]
    return {str(Section.Kind(kind).label): "\n".join(texts).strip() for kind, texts in lines.items()}


def differences(
    old: dict[str, str], new: dict[str, str], partial: tuple[bool, bool] = (False, False)
) -> list[Difference]:
    pairs = {name: (old.get(name, ""), new.get(name, "")) for name in {**new, **old}}
    return [_difference(name, pair, partial) for name, pair in pairs.items() if any(pair)]


def _difference(name: str, pair: tuple[str, str], partial: tuple[bool, bool]) -> Difference:
    """The silence of a version that is known only in part is neither a change nor the lack of one."""
    if any(is_partial and not text for text, is_partial in zip(pair, partial, strict=True)):
        old, new = (escape(text or NOT_STATED) for text in pair)
        return Difference(name, old, new, is_changed=False)
    return Difference(name, *_marked(*pair), pair[0] != pair[1])


def _marked(old: str, new: str) -> tuple[str, str]:
    before, after = _TOKEN.findall(old), _TOKEN.findall(new)
    keys = [[token.strip(" \t") for token in tokens] for tokens in (before, after)]
    matcher = difflib.SequenceMatcher(None, keys[0], keys[1], autojunk=len(after) > _MOST_TOKENS_IN_DETAIL)
    left, right = [], []
    for operation, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        left.append(_wrap(before[old_start:old_end], "" if operation == "equal" else "del"))
        right.append(_wrap(after[new_start:new_end], "" if operation == "equal" else "ins"))
    return mark_safe("".join(left)), mark_safe("".join(right))


def _wrap(tokens: list[str], tag: str) -> str:
    text = escape("".join(tokens))
    return f"<{tag}>{text.rstrip()}</{tag}>{text[len(text.rstrip()) :]}" if tag and text.strip() else text
