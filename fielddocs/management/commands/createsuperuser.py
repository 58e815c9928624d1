from typing import Any

from django.contrib.auth.management.commands import createsuperuser

from fielddocs import installation


class Command(createsuperuser.Command):
    """Django's command, made to work as the first one on a new installation."""

    def execute(self, *args: Any, **options: Any) -> Any:
        installation.prepare()
        return super().execute(*args, **options)
