"""JSON in and out through orjson: the answer to a list of 10,000 values is some 8 MB."""

from collections.abc import Mapping
from typing import IO, Any

import orjson
from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.utils.translation import gettext as _
from rest_framework import parsers, renderers
from rest_framework.exceptions import ParseError

from fielddocs.pica.decoding import decode_text
from fielddocs.wording.system import syntax_fault

_MOST_CONTAINERS = 200_000  # each `[]` of two bytes costs thirty times that in memory


class JSONRenderer(renderers.JSONRenderer):
    def render(self, data: Any, accepted_media_type: str | None = None, renderer_context: Any = None) -> bytes:
        return orjson.dumps(data, default=str, option=orjson.OPT_NON_STR_KEYS)


class JSONParser(parsers.JSONParser):
    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping | None = None) -> Any:
        body = stream.read(settings.DATA_UPLOAD_MAX_MEMORY_SIZE + 1)
        if len(body) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE or body.count(b"[") + body.count(b"{") > _MOST_CONTAINERS:
            raise RequestDataTooBig
        try:
            # PowerShell sends its JSON in the Windows code page or with a byte order mark.
            return orjson.loads(body if body.isascii() and b"\0" not in body[:4] else decode_text(body))
        except (orjson.JSONDecodeError, UnicodeDecodeError) as error:
            raise ParseError(_("The body is not valid JSON: %(cause)s") % {"cause": syntax_fault(error)}) from None
