import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.pages import PAGES

WCAG_21_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"], "preload": False}

schemes = pytest.mark.parametrize("scheme", ["light", "dark"])


def violations(page):
    found = Axe().run(page, options=WCAG_21_AA).response["violations"]
    return [(page.url, violation["id"], violation["nodes"][0]["html"][:200]) for violation in found]


@schemes
def test_public_pages(open_page, server, scheme):
    page, found = open_page(server, color_scheme=scheme), []
    for path in [*PAGES, "/admin/login/"]:
        page.goto(path)
        found += violations(page)
    assert found == []


@schemes
def test_results_suggestions_and_the_api_viewer(open_page, server, scheme):
    page, found = open_page(server, color_scheme=scheme), []
    for text in ("0500 Aa\n2105 11,a10\n2105 94,P10", "2105 11,A00\n" * 201, "kein Datensatz"):
        page.goto("/pruefen/")
        page.fill("#paste_text", text)
        page.locator("#datensatz button").click()
        expect(page.locator(".verdict")).to_be_visible()
        found += violations(page)
    page.fill("#q", "Heft")
    expect(page.locator("#suggestion-0")).to_be_visible()
    page.keyboard.press("ArrowDown")
    found += violations(page)
    page.goto("/api/v1/docs/")
    expect(page.get_by_text("/api/v1/lookup/")).to_be_visible()
    assert found + violations(page) == []


def test_the_editors_pages(editing):
    found = []
    for scheme in ("light", "dark"):
        editing.emulate_media(color_scheme=scheme)
        for path in ("", "import/", "fielddocs/field/", "fielddocs/code/add/", "fielddocs/fieldversion/1/change/"):
            editing.goto(f"/admin/{path}")
            found += violations(editing)
    assert found == []


@pytest.mark.parametrize("font", ["'DejaVu Sans'", "monospace; letter-spacing: 0.12em"])
def test_no_page_is_wider_than_a_phone(open_page, server, font):
    page, too_wide = open_page(server, viewport={"width": 360, "height": 740}, bypass_csp=True), []
    for path in PAGES:
        page.goto(path)
        page.add_style_tag(content=f"body {{ font-family: {font} }}")
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            too_wide.append(path)
    assert too_wide == []
