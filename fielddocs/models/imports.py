from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _


class ImportRun(models.Model):
    """What one import changed, so that it can be taken back as a whole."""

    time = models.DateTimeField(_("time"), auto_now_add=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, verbose_name=_("editor"))
    files = models.CharField(_("files"), max_length=500)
    count = models.PositiveIntegerField(_("entries"))
    entries = models.JSONField(editable=False)  # of each: model, key, the document before, the digest after
    versions = models.JSONField(editable=False)  # the keys of those that it added

    class Meta:
        verbose_name = _("import")
        verbose_name_plural = _("imports")
        ordering = ["-pk"]
        default_permissions = ("view", "delete")

    def __str__(self) -> str:
        return self.files
