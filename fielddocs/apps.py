from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class FielddocsConfig(AppConfig):
    name = "fielddocs"
    verbose_name = _("Handbook")

    def ready(self) -> None:
        from . import converters  # noqa: F401 (registers itself, once for pages and API)
        from .models import bookkeeping, editors, history

        history.register()
        post_migrate.connect(bookkeeping.install_edition_triggers, sender=self)
        post_migrate.connect(editors.create_group, sender=self)
