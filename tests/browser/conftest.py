import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.installation import PASSWORD

expect.set_options(timeout=20_000)


# Not for the whole session: Django refuses queries while Playwright's event loop runs.
@pytest.fixture(scope="module")
def browser():
    if not (program := next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)):
        pytest.skip("The browser tests need Chromium on the PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def open_page(browser):
    """A script error, or a breach of the Content-Security-Policy, fails the test."""
    pages, errors = [], []

    def open_page(server, **options):
        pages.append(page := browser.new_page(base_url=server.url, locale="de-DE", **options))
        page.on("pageerror", lambda error: errors.append(error.message))
        page.on("console", lambda message: "Content Security Policy" in message.text and errors.append(message.text))
        return page

    yield open_page
    for page in pages:
        page.close()
    assert errors == []


@pytest.fixture
def page(open_page, server):
    return open_page(server, permissions=["clipboard-read", "clipboard-write"])


@pytest.fixture
def editing(open_page, installation):
    """The page of an editor who has logged in to an installation of their own."""
    installation.add_editor()
    with installation.serve() as server:
        page = open_page(server)
        page.goto("/admin/")
        page.fill("#id_username", "redaktion")
        page.fill("#id_password", PASSWORD)
        page.get_by_role("button", name="Anmelden").click()
        expect(page.locator("#user-tools")).to_be_visible()
        yield page
