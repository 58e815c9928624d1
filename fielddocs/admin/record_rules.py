from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs import snapshot
from fielddocs.exchange.rule_examples import rule_doubts, rule_faults
from fielddocs.models import RecordRule

from .drafts import DraftAdmin, DraftForm


class RecordRuleForm(DraftForm):
    def in_force(self) -> RecordRule | None:
        return RecordRule.objects.filter(slug=self.initial.get("slug", ""), is_draft=False).first()

    def _post_clean(self) -> None:
        """Only here has the instance the typed values."""
        is_new = not self.instance.pk
        self.instance.is_draft |= is_new
        super()._post_clean()  # type: ignore[misc]
        if self.errors:
            return
        others = RecordRule.objects.filter(slug=self.instance.slug).exclude(pk=self.instance.pk)
        if "slug" in self.changed_data and others.exists():
            self.add_error("slug", gettext("Another rule has this id."))
        elif "slug" in self.changed_data and self.instance.is_draft and self.in_force():
            self.add_error("slug", gettext("This draft replaces the rule with its id, and so must keep that id."))
        for name, fault in list(rule_faults(self.instance, snapshot.current())):
            self.add_error(name, fault)


class RecordRuleAdmin(DraftAdmin):
    form = RecordRuleForm
    list_display = ["__str__", "title", "level", "field", "source", "is_applied"]
    list_filter = ["is_draft", "level"]
    search_fields = ["slug", "title", "message", "expression", "field"]
    fieldsets = [
        (None, {"fields": ["slug", "expression", "ignore_case", "level", "seen"]}),
        (_("Words"), {"fields": ["title", "message", "title_en", "message_en"]}),
        (_("What it rests on"), {"fields": [("field", "anchor"), "link", "source"]}),
        (_("Examples"), {"fields": ["matching_examples", "passing_examples"]}),
    ]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if field and isinstance(field.widget, forms.Textarea):
            field.widget.attrs |= {"class": "vLargeTextField mono", "spellcheck": "false", "rows": 4}
        return field

    @admin.display(description=_("is applied"), boolean=True)
    def is_applied(self, rule: RecordRule) -> bool:
        return not rule.is_draft and rule.slug in snapshot.current().rulebook.rules_by_id

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        for doubt in rule_doubts(form.instance, snapshot.current()):
            messages.warning(request, doubt)

    def draft_of(self, row: RecordRule) -> RecordRule | None:
        return RecordRule.objects.filter(slug=row.slug, is_draft=True).first()

    def view_on_site(self, rule: RecordRule) -> str | None:
        return None if rule.is_draft else rule.get_absolute_url()

    def response_add(self, request: HttpRequest, obj: RecordRule, *args: Any, **kwargs: Any) -> HttpResponse:
        messages.success(request, gettext("The rule is saved as a draft. No check follows it until you publish it."))
        return redirect("admin:fielddocs_recordrule_trial", obj.pk)
