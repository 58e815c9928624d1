from playwright.sync_api import expect


def test_a_new_code_and_a_new_field_are_followed_everywhere_at_once(editing, installation):
    page = editing
    page.goto("/admin/fielddocs/code/add/")
    page.fill("#id_code", "26,P01")
    page.fill("#id_label", "Zettelkasten")
    page.fill("#id_text", "Nur **mit** Zettel.")
    expect(page.locator(".markdown-preview strong")).to_have_text("mit")
    page.locator("[name=_save]").first.click()
    expect(page.locator(".messagelist .success")).to_be_visible()

    page.goto("/admin/fielddocs/field/add/")
    page.fill("#id_pica3", "2197")
    page.fill("#id_tag", "099Y")
    page.fill("#id_label", "Magazinsignatur")
    page.locator("[name=_save]").first.click()
    page.fill("#id_subfields-0-pattern", "(?P<Jahr>[0-9]{4}) (?P<Format>[AB])")
    page.locator("#examples-group .add-row a").click()
    page.fill("#id_examples-0-value", "2026 A")
    page.click("[name=_publish]")
    expect(page.locator(".messagelist")).to_contain_text("veröffentlicht")

    page.goto("/felder/2197/")
    expect(page.locator(".example .parts")).to_contain_text("Jahr")
    for word, title in (("Zettelkästen", "26,P01"), ("Signatur", "2197")):
        page.goto(f"/suche/?q={word}")
        expect(page.locator(".hits")).to_contain_text(title)
    asked = [{"field": "2105", "value": "26,P01"}, {"field": "099Y", "value": "2026 a"}]
    results = page.request.post("/api/v1/check/", data=asked).json()
    assert [(result["status"], result["suggestion"]) for result in results] == [("valid", None), ("invalid", "2026 A")]
    report = installation.run("validate", "-", input="0500 Aa\n2105 26,P01\n2197 26 A\n", expect=1).stdout
    assert "[value-pattern]" in report
    assert "26,P01" not in report


def test_a_rule_is_written_tried_and_published(editing, installation):
    page, record = editing, "002@ $0Oa\n003@ $0100000002\n"
    page.goto("/admin/fielddocs/recordrule/add/")
    for name, value in {
        "slug": "ohne-urn",
        "expression": '0500.0 =^ "O" && !2050?',
        "message": "Die URN fehlt.",
        "field": "2050",
    }.items():
        page.fill(f"#id_{name}", value)
    page.locator("[name=_save]").first.click()
    page.set_input_files("#id_file", {"name": "probe.plain", "mimeType": "text/plain", "buffer": record.encode()})
    page.locator("#content [type=submit]").click()
    expect(page.locator(".trial").first).to_contain_text("100000002")
    assert "ohne-urn" not in installation.run("validate", "-", input=record).stdout

    page.locator(".submit-row a").click()
    page.click("[name=_publish]")
    expect(page.locator(".messagelist")).to_contain_text("veröffentlicht")
    page.goto("/felder/2050/")
    expect(page.locator(".rule")).to_contain_text("Die URN fehlt.")
    assert page.request.post("/api/v1/records/check/", data=record).json()["findings"][0]["rule"] == "ohne-urn"
    assert "[ohne-urn]" in installation.run("validate", "-", input=record).stdout


def test_a_section_is_edited_from_its_page_and_leaving_asks_first(editing):
    page, asked = editing, []
    page.goto("/felder/2105/")
    page.locator("a[href$='part=beschreibung']").click()
    page.locator("#id_sections-0-text").press_sequentially("**Neu** ")
    expect(page.locator(".markdown-preview strong").first).to_have_text("Neu")
    page.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.locator("#site-name a").click(no_wait_after=True)
    page.wait_for_timeout(300)
    page.click("[name=_save]")
    expect(page.locator("main")).to_contain_text("Neu")
    assert (asked, page.url.partition("/felder")[2]) == (["beforeunload"], "/2105/#beschreibung")
