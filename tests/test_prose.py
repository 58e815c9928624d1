import pytest
from bs4 import BeautifulSoup

from fielddocs import prose


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "[a](javascript:alert(1))",
        "[a](JaVa&#115;cript:alert(1))",
        "[a](data:text/html,x)",
        "![a](http://example.org/a.png)",
        "Text\n{: onclick='alert(1)' style='x' }",
        '### Titel {: id="a\\" onmouseover=\\"x" }',
    ],
)
def test_markdown_cannot_inject_script(text):
    for tag in BeautifulSoup(prose.to_html(text), "html.parser").find_all():
        assert tag.name in ("p", "a", "h3")
        assert set(tag.attrs) <= {"id"}


@pytest.mark.parametrize(
    "text", ["*b*z und *d*z", "NPLK_ODW _:_", "# kein Titel", "[Anmerkung](1) <Zusatz> a & b", "1. Mai", "- x"]
)
def test_escaped_text_is_shown_as_it_stands(text):
    assert prose.to_plain(prose.escape(text)) == text
