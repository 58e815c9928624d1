from fielddocs.models import Field

from .html import form_data, soup, text


def url(row, view="change"):
    return f"/admin/fielddocs/{row._meta.model_name}/{row.pk}/{view}/"


def current(number):
    return Field.objects.get(pica3=number).current


def save(editor, path, **changes):
    """Names are written with __ for the - of inline rows."""
    data = form_data(editor.get(path)) | {name.replace("__", "-"): value for name, value in changes.items()}
    return editor.post(path, data, follow=True)


def save_unchanged(editor, row):
    """Returns the form's link to the row's page, if it has one."""
    form = editor.get(url(row))
    assert text(editor.post(url(row), form_data(form), follow=True), ".messagelist .success"), row
    return soup(form).select_one(".viewsitelink")
