from django.conf import settings
from django.http import HttpRequest


def is_editor(request: HttpRequest) -> bool:
    """Costs a reader, who has no session, no query."""
    return settings.SESSION_COOKIE_NAME in request.COOKIES and request.user.has_perm("fielddocs.change_fieldversion")
