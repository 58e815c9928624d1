from playwright.sync_api import expect


def test_the_switch_changes_the_notation_of_a_pasted_record(open_page, server):
    page = open_page(server)
    page.goto("/pruefen/")
    page.fill("#paste_text", "0500 Aa\n1500 /1ger")
    page.locator("#datensatz button").click()
    line = page.locator(".written").nth(1).locator("code:visible")
    expect(line).to_have_text("1500 /1ger")
    page.locator(".switch").get_by_text("PICA+").click()
    expect(line).to_have_text("010@ $ager")


def test_the_filter_finds_a_family_by_any_of_its_numbers(open_page, server):
    page = open_page(server)
    page.goto("/")
    page.fill("[data-filter]", "5103")
    expect(page.locator("#fields tbody th:visible")).to_have_text(["5000 Sacherschließung", "5100-5199"])
    page.fill("[data-filter]", "gibtesnicht")
    expect(page.locator("[data-filter-empty]")).to_be_visible()
