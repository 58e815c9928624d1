"""The German of the interface and of the bundled handbook: one word for one thing, and no unexplained abbreviation."""

import re

import polib
import pytest
from django.utils import translation
from django.utils.text import slugify

from fielddocs.checks import patterns
from fielddocs.exchange import yaml_text
from fielddocs.exchange.errors import ExchangeError
from fielddocs.models.rules import pattern_fault
from fielddocs.wording.glossary import GLOSSARY
from tests.support.files import ROOT

HANDBOOK = ROOT / "fielddocs/handbook"
FULL_PAGES = [
    *(HANDBOOK / f"fields/{field}.yaml" for field in ("0100", "2100", "2105", "2110", "2150", "2198")),
    HANDBOOK / "code-tables/pseudo-issues.yaml",
    HANDBOOK / "series.yaml",
]
SHOWN = {"label", "text", "title", "steps", "comment", "holding", "collection", "part", "period", "source"}
# Numerals, units, placeholders for digits, codes, and names that abbreviate nothing.
NO_ABBREVIATIONS = re.compile("I+|MB|[A-Z]?N{2,}|X[A-Z]|ZZ+|DE|BY|HEB|DDR|ZIP|PATH|McDonaldinseln")


def messages():
    return [entry.msgstr for entry in polib.pofile(ROOT / "fielddocs/locale/de/LC_MESSAGES/django.po")]


def texts(node, key=None):
    if isinstance(node, dict):
        return [text for name, inner in node.items() for text in texts(inner, name)]
    if isinstance(node, list):
        return [text for inner in node for text in texts(inner, key)]
    return [node] if node and key in SHOWN else []


def bundled(paths):
    return [text for path in paths for text in texts(yaml_text.loads(path.read_text("utf-8"), trusted=True)[0])]


def unexplained(passages):
    prose = re.sub(r"`[^`]*`|https?://\S+|FELDBUCH_\w+", " ", "\n".join(passages))
    used = {word.removesuffix("s") for word in re.findall(r"\b[A-Za-z]*[A-Z][a-z]*[A-Z][A-Za-z]*\b", prose)}
    known = {word.removesuffix("s") for term in GLOSSARY for word in re.findall("[A-Za-z]+", term)}
    explained_in_passing = {"DTD", "HH", "SS", "PE"}
    return sorted(word for word in used - known - explained_in_passing if not NO_ABBREVIATIONS.fullmatch(word))


def test_the_glossary_has_the_abbreviations_of_the_full_pages():
    assert unexplained(bundled(FULL_PAGES)) == []


def test_the_glossary_has_the_abbreviations_of_the_other_fields():
    paths = [*HANDBOOK.glob("fields/*.yaml"), *HANDBOOK.glob("code-tables/*.yaml")]
    assert unexplained(bundled(set(paths) - set(FULL_PAGES))) == []


def test_the_glossary_has_the_abbreviations_of_the_interface():
    assert unexplained(messages()) == []


@pytest.mark.parametrize("term", ["(m)", "ADI", "EF.3/6", "P-Nummer", "Selektionsschlüssel", "SR-Titel"])
def test_the_glossary_has_the_terms_that_no_pattern_finds(term):
    assert term in GLOSSARY


def test_each_term_has_an_anchor_of_its_own():
    assert len({slugify(term) for term in GLOSSARY} - {""}) == len(GLOSSARY)


@pytest.mark.parametrize(
    "avoided",
    [
        r"\b(?:[sS]ichern|gesichert)\b",
        r"\bHeft",
        "Redaktionelle",
        "Kontonummer",
        "Altdatum",
        "Kennwort",
        r"[mM]onografische\w* Reihe",
        r"\b(?:ein|einem|das|seinem|ihre) Tags?\b(?!, englisch)",
        r"unsichtbares Steuerzeichen",
        r"\b[Dd]ie Vorlage|Text der Vorlage",
    ],
)
def test_the_interface_has_one_word_for_one_thing(avoided):
    assert [message for message in messages() if re.search(avoided, message)] == []


def test_djangos_own_buttons_say_speichern():
    with translation.override("de"):
        assert translation.gettext("Save and continue editing") == "Speichern und weiter bearbeiten"


@pytest.mark.parametrize(
    ("pattern", "fault"),
    [
        ("(a", "Eine runde Klammer ist nicht geschlossen"),
        ("[a", "Eine eckige Klammer ist nicht geschlossen"),
        ("a)", "Zu einer schließenden runden Klammer fehlt die öffnende"),
        ("a\\", "Es endet mit einem Backslash"),
        ("(a)\\1", "„\\1“ wird nicht unterstützt"),
        ("(?=a)", "„(?=“ wird nicht unterstützt"),
        ("(?i)a", "„(?i“ wird nicht unterstützt"),
        ("[[:alpha:]: ]", "„[[:alpha:]“ wird nicht unterstützt"),
        ("[z-a]", "„z-a“ ist kein gültiger Zeichenbereich"),
        ("*a", "Vor „*“ steht nichts, was sich wiederholen ließe"),
        ("a**", "„**“ ist keine gültige Wiederholung"),
        ("a{2000}", "„{2000}“ ist keine gültige Wiederholung"),
        ("(?P<a b>c)", "„(?P<a b>“ ist kein gültiger Anfang eines benannten Teils"),
        ("\\p{L}{1000}" * 9, "Es ist zu umfangreich"),
    ],
)
def test_a_bad_pattern_is_explained_in_german(pattern, fault):
    with pytest.raises(patterns.BadPattern) as raised:
        patterns.validate(pattern)
    with translation.override("de"):
        assert pattern_fault(raised.value) == fault


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("a: 1\nb: c: d", "Der Fehler liegt in Zeile 2 bei Zeichen 5. Rücken Sie"),
        ("pattern: *a", "Der Fehler liegt in Zeile 1 bei Zeichen 10. Rücken Sie"),
        ("a: 'b\nc: d\n", "Der Fehler liegt in Zeile 3 bei Zeichen 1. Der Eintrag beginnt in Zeile 1."),
        ("a: ä\nb: \x01", "Zeile 2 enthält ein unsichtbares Zeichen."),
        ("[" * 2000, "Es ist zu tief verschachtelt."),
    ],
    ids=["colon", "star", "quote", "invisible", "deep"],
)
def test_bad_yaml_is_explained_in_german(text, fault):
    with translation.override("de"), pytest.raises(ExchangeError) as raised:
        yaml_text.loads(text)
    assert str(raised.value).startswith(f"Das ist kein gültiges YAML: {fault}")


@pytest.mark.parametrize(
    ("route", "content_type", "detail"),
    [
        ("check", "application/json", "kein gültiges JSON: Der Fehler liegt in Zeile 1 bei Zeichen 2."),
        ("records/check", "multipart/form-data", "Die Formulardaten sind nicht lesbar"),
    ],
)
def test_a_bad_body_is_explained_in_german(client, db, route, content_type, detail):
    response = client.post(f"/api/v1/{route}/", b"{x}", content_type=content_type, headers={"Accept-Language": "de"})
    assert response.status_code == 400
    assert detail in response.json()["detail"]
