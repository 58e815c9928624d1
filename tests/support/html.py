import re

from bs4 import BeautifulSoup


def soup(response):
    """Parsed once, which for an admin form takes as long as rendering it."""
    if not hasattr(response, "soup"):
        response.soup = BeautifulSoup(response.content, "html.parser")
    return response.soup


def text(response, selector="main, #content"):
    return " ".join(" ".join(element.get_text() for element in soup(response).select(selector)).split())


def form_data(response):
    """What a browser would send from the page's last form."""
    data = {}
    for control in soup(response).select("form[method=post]")[-1].select("[name]"):
        name, kind = control["name"], control.get("type")
        if (
            "__prefix__" in name
            or kind in ("submit", "file")
            or (kind == "checkbox" and not control.has_attr("checked"))
        ):
            continue
        if control.name == "select":
            option = control.select_one("option[selected]") or control.select_one("option")
            data[name] = option["value"] if option else ""
        elif control.name == "textarea":
            data[name] = re.sub("\r?\n", "\r\n", control.get_text().removeprefix("\n"))
        else:
            data[name] = control.get("value", "on" if kind == "checkbox" else "")
    return data
