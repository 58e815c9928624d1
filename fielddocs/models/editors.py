"""The group of the format editors."""

from typing import Any

from django.apps import AppConfig
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db import connections

GROUP = "Redaktion"


def create_group(app_config: AppConfig, using: str, **kwargs: Any) -> None:
    """Runs after every `migrate`. The group may do everything to the handbook and nothing else."""
    if Permission._meta.db_table not in connections[using].introspection.table_names():
        return
    create_permissions(app_config, verbosity=0, using=using)
    group, _ = Group.objects.using(using).get_or_create(name=GROUP)
    group.permissions.add(*Permission.objects.using(using).filter(content_type__app_label=app_config.label))
