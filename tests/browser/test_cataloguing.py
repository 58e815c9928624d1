import re

from playwright.sync_api import expect

RECORD = "0500 Aa\n0100 100000002\n2105 11,a10\n4000 Über Bücher"
LINE_WITH_FINDINGS = ".explained .fields > li:has(.findings)"


def test_look_up_a_code_from_the_home_page(page):
    page.goto("/")
    page.fill("#q", "04,p01-s-33")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("04,P01-s-33")


def test_the_box_suggests_and_works_by_keyboard(page):
    page.goto("/regeln/")
    page.keyboard.press("/")
    page.keyboard.type("Kalenderwochen")
    expect(page.get_by_role("option").first).to_contain_text("2100")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("/felder/2100/#"))


def test_mend_a_typo_through_the_suggestion_and_copy_the_line(page):
    page.goto("/felder/2105/")
    page.get_by_label("Einen Wert für 2105 prüfen").press_sequentially("08, L01")
    page.locator("a.suggestion").click()
    expect(page).to_have_url(re.compile("value=08,L01"))
    expect(page.locator(".verdict.valid")).to_be_visible()
    page.locator("button.copy").first.click()
    expect(page.locator("button.copy.done")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "2105 08,L01"


def test_a_live_result_has_a_shareable_address(page):
    page.goto("/pruefen/")
    page.fill("#id_value", "2105 86,H03,0955")
    expect(page.locator(".verdict")).to_contain_text("Jahrgang 1986")
    page.reload()
    expect(page.locator(".verdict")).to_contain_text("Jahrgang 1986")


def test_paste_a_record_into_the_box(page):
    page.goto("/")
    page.evaluate("text => navigator.clipboard.writeText(text)", RECORD)
    page.focus("#q")
    page.keyboard.press("ControlOrMeta+V")
    expect(page.locator(LINE_WITH_FINDINGS)).to_contain_text(re.compile("2105 11,a10.*Vorschlag: 11,A10", re.DOTALL))


def test_upload_a_list_and_download_the_findings(page):
    page.goto("/pruefen/")
    page.set_input_files(
        "#upload_file", {"name": "liste.csv", "mimeType": "text/csv", "buffer": b"IDN\r\n12345679\r\n"}
    )
    page.fill("#upload_field", "0100")
    page.get_by_role("button", name="Datei prüfen").click()
    with page.expect_download() as download:
        page.locator("a[download]").click()
    assert "idn-leading-zero" in download.value.path().read_text("utf-8-sig")


def test_compare_versions(page):
    page.goto("/felder/2100/")
    page.locator(".timeline a[href*=vergleich]").first.click()
    expect(page.locator("tr.changed", has_text="Wiederholbarkeit").locator("del")).to_have_text("nicht")


def test_use_the_guide(page):
    page.goto("/pseudoheftnummern/wegweiser/")
    page.check("[name=kind][value=monograph]")
    page.fill("[name=year]", "1990")
    expect(page.locator("#antwort")).to_contain_text("2105 94,P01")
    page.check("[name=collection][value=book-museum]")
    expect(page.locator("#antwort")).to_contain_text("2105 04,P01-s-33")


def test_switch_language(page):
    page.goto("/pruefen/?field=2105&value=11,A00")
    page.get_by_role("link", name="English").click()
    expect(page.locator(".verdict")).to_contain_text("There is no issue 00")
    page.get_by_role("link", name="Glossary").click()
    expect(page.locator("h1")).to_have_text("Glossary")


def test_checking_works_without_javascript(open_page, server):
    page = open_page(server, java_script_enabled=False)
    page.goto("/pruefen/?value=11a10&field=2105")
    page.locator("a.suggestion").click()
    expect(page.locator(".verdict.valid")).to_be_visible()
    expect(page.locator("button.copy").first).to_be_hidden()
    page.fill("#paste_text", RECORD)
    page.locator("#datensatz button").click()
    expect(page.locator(LINE_WITH_FINDINGS)).to_have_count(1)


def test_the_api_viewer_needs_no_other_server(page, server):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/api/v1/docs/")
    expect(page.get_by_text("/api/v1/lookup/")).to_be_visible()
    assert [url for url in requested if not url.startswith((server.url, "data:"))] == []
