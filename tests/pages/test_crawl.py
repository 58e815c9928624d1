from collections import Counter
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

import pytest

from fielddocs import snapshot
from fielddocs.checks.rules import Rule
from fielddocs.search.passages import passages
from fielddocs.snapshot.outline import Paragraphs
from tests.support.files import VALUE_CASES, shared
from tests.support.html import soup
from tests.support.pages import NO_FIELD, PAGES


def dead_links(client, start):
    """Follows every link from the addresses given."""
    waiting, anchors, dead = set(start), {}, []
    seen = set(waiting)
    while waiting:
        page, anchor = urldefrag(link := waiting.pop())
        if page not in anchors:
            response = client.get(page, follow=True)
            is_html = "html" in response.get("Content-Type", "")
            document = soup(response) if is_html else None
            ids = Counter(element["id"] for element in document.select("[id]")) if is_html else Counter()
            anchors[page] = {"", *ids} if response.status_code == 200 else set()
            dead += [f"{page}#{name} stands twice" for name, count in ids.items() if count > 1]
            for element in document.select("[href], [src]") if is_html else ():
                target = urljoin(page, element.get("href") or element["src"]).removeprefix("http://testserver")
                if not urlsplit(target).scheme and "lang=" not in target and target not in seen:
                    seen.add(target)
                    waiting.add(target)
        if unquote(anchor) not in anchors[page]:
            dead.append(link)
    assert len(anchors) > 60
    return dead


def all_addresses():
    handbook = snapshot.current()
    fields = [rule for history in handbook.rulebook.histories for rule in history]
    paragraphs = {Paragraphs(handbook).url(field, rule) for field in (None, *fields) for rule in Rule}
    return {"/", *paragraphs, *(passage.url for passage in passages(handbook))}


def test_no_link_of_a_page_a_finding_or_a_search_hit_is_dead(client):
    assert dead_links(client, {*all_addresses(), *PAGES, "/handbuch/"} - {NO_FIELD}) == []


@pytest.mark.usefixtures("small_handbook")
def test_the_crawl_notices_a_dead_anchor(client):
    dead = ["/felder/2105/#nirgends", NO_FIELD]
    assert set(dead_links(client, dead)) >= set(dead)


@pytest.mark.usefixtures("small_handbook")
def test_links_survive_the_original_wording(client, command):
    before = {url for url in all_addresses() if "#" in url and "#hinweis" not in url}
    assert command("import_handbook", shared("source-pages"), "--replace").code == 0
    assert dead_links(client, before | all_addresses()) == []


def test_findings_lead_to_their_own_paragraph(client):
    asked = [{name: case[name] for name in ("field", "value", "record_type", "as_of")} for case in VALUE_CASES]
    anchors = {rule.id: rule.anchor for rule in Rule}
    findings = [
        f for result in client.post("/api/v1/check/", asked, "application/json").json() for f in result["findings"]
    ]
    assert {f["url"] for f in findings if not f["url"].endswith(f"#{anchors[f['rule']]}")} == set()


@pytest.mark.parametrize("path", PAGES)
def test_no_interface_text_is_the_same_in_both_languages(client, path):
    def interface_texts(language):
        page = soup(client.get(path, headers={"Accept-Language": language}))
        for content in page.select(
            "body [lang], code, pre, .mono, title, option, .parts, .explanation, .differences td, [rel=external]"
        ):
            content.extract()
        labels = [tag[name] for name in ("aria-label", "placeholder") for tag in page.select(f"[{name}]")]
        return {
            text
            for text in (*page.body.stripped_strings, *labels)
            if any(word.isalpha() and not word.isupper() for word in text.split())
        }

    same = {
        text
        for text in interface_texts("de") & interface_texts("en")
        if not text.startswith(("Format", "Code ", "Position "))
    }
    assert (
        same - {"Feldbuch", "Code", "Codes", "Status", "Text", "$0: Form", "Filter", "Klemmsammlung", "Aac", "i"}
        == set()
    )
