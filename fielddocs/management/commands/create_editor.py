import os
import sys
from argparse import ArgumentParser
from getpass import getpass
from typing import Any

from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import Group
from django.core.management.base import CommandError
from django.db import transaction
from django.utils.translation import gettext as _

from fielddocs import installation
from fielddocs.models.editors import GROUP

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = f"Create an account in the group {GROUP}. The password is asked for, or read from FELDBUCH_PASSWORD."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        installation.prepare()
        password = repeated = os.environ.get("FELDBUCH_PASSWORD")
        if not password:
            if not sys.stdin.isatty():
                raise CommandError(_("Without a terminal, give the password in FELDBUCH_PASSWORD."), returncode=2)
            password, repeated = getpass(_("Password: ")), getpass(_("Password again: "))
        form: UserCreationForm = UserCreationForm({"username": username, "password1": password, "password2": repeated})
        if not form.is_valid():
            raise CommandError(" ".join(str(text) for texts in form.errors.values() for text in texts), returncode=2)
        form.instance.is_staff = True
        with transaction.atomic():
            form.save().groups.add(Group.objects.get_or_create(name=GROUP)[0])
        self.stdout.write(_("%(name)s can now log in at /admin/.") % {"name": username})
