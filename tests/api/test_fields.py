import pytest


@pytest.mark.usefixtures("small_handbook")
def test_the_list(client):
    page = client.get("/api/v1/fields/").json()
    assert (page["count"], page["next"], page["previous"]) == (6, None, None)
    assert {row["pica3"]: row["tag"] for row in page["results"]} == {
        "0100": "003@",
        "2100": "006T",
        "2105": "006U",
        "2110": "006Z",
        "2150": "006V",
        "2198": "006X",
    }


@pytest.mark.usefixtures("small_handbook")
def test_the_list_has_pages(client):
    following = client.get("/api/v1/fields/?page_size=4").json()["next"]
    assert [row["pica3"] for row in client.get(following).json()["results"]] == ["2150", "2198"]


def test_the_pages_of_the_list_hold_every_field_once(client, handbook):
    listed, following = [], "/api/v1/fields/"
    while following:
        page = client.get(following).json()
        listed, following = listed + [row["pica3"] or row["tag"] for row in page["results"]], page["next"]
    assert listed == [field.key for field in handbook.fields]


@pytest.mark.parametrize("name", ["0100", "003@", "003%40", "003@/00"])
def test_a_field_goes_by_number_or_tag(client, name):
    assert client.get(f"/api/v1/fields/{name}/").json()["date"] == "2017-09-18"


@pytest.mark.parametrize(
    ("field", "dates"),
    [
        ("0100", ["2017-09-18", "2011-09-13"]),
        ("2100", ["2022-03-10", None, "2011-02-08"]),
        ("2105", ["2017-01-19"]),
        ("2150", ["2021-11-02", "2016-06-01", "2012-12-12"]),
        ("2198", ["2021-06-28", "2016-06-01", "2011-11-01"]),
    ],
)
def test_versions_come_newest_first(client, field, dates):
    assert [version["date"] for version in client.get(f"/api/v1/fields/{field}/versions/").json()] == dates


@pytest.mark.parametrize(
    ("field", "day", "date"),
    [
        ("2198", "2021-06-28", "2021-06-28"),
        ("2198", "2021-06-27", "2016-06-01"),
        ("2198", "1990-01-01", "2011-11-01"),
        ("2100", "2011-06-01", None),
    ],
)
def test_as_of(client, field, day, date):
    assert client.get(f"/api/v1/fields/{field}/", {"as_of": day}).json()["date"] == date


@pytest.mark.parametrize(
    ("path", "status", "code"),
    [
        ("fields/9999/", 404, "unknown-field"),
        ("fields/21050/", 404, "unknown-field"),
        ("fields/9999/versions/", 404, "unknown-field"),
        ("fields/2105/?as_of=gestern", 400, "invalid"),
        ("fields/?page=9", 404, "not-found"),
        ("nothing/", 404, "not-found"),
    ],
)
def test_refusals_are_json(client, path, status, code):
    response = client.get(f"/api/v1/{path}")
    assert (response.status_code, response.json()["code"]) == (status, code)


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE"])
def test_the_api_cannot_write(client, method):
    assert client.generic(method, "/api/v1/fields/2105/").status_code == 405
