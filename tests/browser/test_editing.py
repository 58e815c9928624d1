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
