"""YAML that people can read, diff and edit."""

import re
from typing import TYPE_CHECKING, Any

import yaml
from django.utils.translation import gettext as _

from fielddocs.wording.system import syntax_fault

from .errors import ExchangeError

# YAML takes these for line breaks, and only a quoted string brings them back unchanged.
_ODD_BREAKS = re.compile("[\x85\u2028\u2029]")
if TYPE_CHECKING or yaml.__with_libyaml__:  # noqa: SIM108, as mypy takes no expression for a base class
    _LibyamlLoader = yaml.CBaseLoader
else:
    _LibyamlLoader = yaml.BaseLoader
_NULLS = ("null", "Null", "NULL", "~")


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        style = '"' if _ODD_BREAKS.search(text) else "|" if "\n" in text else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)


_Dumper.add_representer(str, _Dumper.represent_text)


class _Constructor(yaml.constructor.BaseConstructor):
    """Reads every scalar but a null as text: 0100 is no octal number and the code `no` no boolean."""

    repeated_keys: list[tuple[str, int]]

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _value in node.value:
            if isinstance(key, yaml.ScalarNode) and key.value in seen:
                self.repeated_keys.append((key.value, key.start_mark.line + 1))
            seen.add(str(key.value))
        mapping = super().construct_mapping(node, deep)
        for key, value in node.value:
            if isinstance(value, yaml.ScalarNode) and not value.style and value.value in _NULLS:
                mapping[key.value] = None
        return mapping


class _Loader(_Constructor, yaml.BaseLoader):
    pass


class _QuickLoader(_Constructor, _LibyamlLoader):
    """Ten times as fast, but deep nesting crashes it. So it is for our own files only."""


def dumps(data: Any) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1_000_000)


def loads(text: str, *, trusted: bool = False) -> tuple[Any, list[tuple[str, int]]]:
    """The data, and the keys that overwrote an earlier one, with their lines."""
    try:
        loader: Any = (_QuickLoader if trusted else _Loader)(text)
        loader.repeated_keys = []
        return loader.get_single_data(), loader.repeated_keys
    except (yaml.YAMLError, RecursionError, ValueError, OverflowError) as error:
        raise ExchangeError(_("This is not valid YAML: %(cause)s") % {"cause": _fault(error, text)}) from None


def _fault(error: Exception, text: str) -> str:
    if isinstance(error, yaml.reader.ReaderError):
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        return _("Line %(line)s holds an invisible character.") % {"line": line}
    if not isinstance(error, yaml.MarkedYAMLError):
        return syntax_fault(error)
    # An unclosed quote or bracket is noticed only lines later.
    if error.context_mark and error.problem_mark and error.context_mark.line < error.problem_mark.line:
        start = _("The entry starts in line %(line)s.") % {"line": error.context_mark.line + 1}
        return f"{syntax_fault(error)} {start}"
    advice = _("Indent with spaces, and put a text in quotation marks if it starts with * or holds a colon.")
    return f"{syntax_fault(error)} {advice}"
