"""What all operations share in the OpenAPI description."""

from typing import Any

from django.conf import settings
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter

from .responses import ErrorSerializer


class Schema(AutoSchema):
    def get_summary(self) -> str:
        return self.get_description().partition(". ")[0].removesuffix(".")

    def get_override_parameters(self) -> list[Any]:
        return [OpenApiParameter("lang", enum=list(dict(settings.LANGUAGES)), description="Of the messages.")]


def answers(success: Any, *refusals: int) -> dict[Any, Any]:
    return {200: success} | dict.fromkeys(refusals, ErrorSerializer)
