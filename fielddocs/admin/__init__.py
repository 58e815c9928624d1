"""Where the format editors keep the handbook."""

from django.contrib.auth.admin import GroupAdmin, UserAdmin
from django.contrib.auth.models import Group, User

from fielddocs import models

from . import codes, fields, importing, record_rules, versions
from .editors_site import EditorsSite

site = EditorsSite(name="admin")
site.register(models.Field, fields.FieldAdmin)
site.register(models.FieldVersion, versions.FieldVersionAdmin)
site.register(models.RecordRule, record_rules.RecordRuleAdmin)
site.register(models.EditorialNote, fields.EditorialNoteAdmin)
site.register(models.CodeTable, codes.CodeTableAdmin)
site.register(models.Code, codes.CodeAdmin)
site.register(models.Series, codes.SeriesAdmin)
site.register(models.Synonym, codes.SynonymAdmin)
site.register(models.Catalogue, codes.CatalogueAdmin)
site.register(models.ImportRun, importing.ImportRunAdmin)
site.register(User, UserAdmin)
site.register(Group, GroupAdmin)
