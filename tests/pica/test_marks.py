"""The marks engine by itself, with marks made up for each behaviour."""

import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.pica.marks import UNMARKED, Mark
from fielddocs.pica.notation import Pica3Syntax


def syntax(*marks, **options):
    return Pica3Syntax({mark.code: mark for mark in marks}, is_open=True, **options)


TITLE = syntax(
    Mark("9", "!...!", repeatable=False, is_link=True),
    Mark("a", UNMARKED, is_prose=True),
    Mark("d", "_:_", repeatable=False, is_prose=True),
    Mark("h", "_/_", repeatable=False, is_prose=True),
    Mark("B", "$B", repeatable=True, after_link=True, is_prose=True),
)


@pytest.mark.parametrize(
    ("content", "subfields"),
    [
        ("Title : more / by me", "aTitle|dmore|hby me"),
        ("Title: more/less", "aTitle: more/less"),
        ("Title / by me : and you / too", "aTitle|hby me : and you / too"),
        (": more", "dmore"),
        ("Title :", "aTitle|d"),
        ("Stop! Who goes!", "aStop! Who goes!"),
        ("!123!Name : shown$BRole", "9123|8Name : shown|BRole"),
        ("$5 or US$ 5", "a$5 or US$ 5"),
        ("A$$B", "aA$B"),
        ("A$$B : C$$D", "aA$B|dC$D"),
        ("Title$Zfoo", "aTitle|Zfoo"),
        ("", "a"),
    ],
)
def test_punctuation_is_a_mark_only_where_its_subfield_can_stand(content, subfields):
    assert "|".join(code + value for code, value in TITLE.split(content)) == subfields


def test_a_mark_that_two_neighbours_share_is_not_guessed():
    split = syntax(Mark("a", UNMARKED), Mark("b", "_;_"), Mark("c", "_;_")).read("one ; two")
    assert split.subfields == (("a", "one"), ("", "two"))
    assert [mark.code for mark in split.ambiguous] == ["b", "c"]


def test_order_tells_equal_marks_apart_that_are_no_neighbours():
    marks = syntax(Mark("a", UNMARKED), Mark("c", "_<...>"), Mark("b", "_/_"), Mark("x", "_<...>"))
    assert marks.read("A <c> / B <x>") == ((("a", "A"), ("c", "c"), ("b", "B"), ("x", "x")), ())


def test_the_counter_comes_from_the_number_and_is_not_typed():
    marks = syntax(Mark("a", UNMARKED), Mark("x"), counter="01")
    assert marks.split("2019 A 1") == (("a", "2019 A 1"), ("x", "01"))
    assert marks.join((("a", "2019 A 1"), ("x", "01"))) == "2019 A 1"


WORDS = st.lists(st.text("aZé5$.,-Ж", min_size=1, max_size=5), min_size=1, max_size=3).map(" ".join)


@given(st.fixed_dictionaries({"a": WORDS}, optional={"d": WORDS, "h": WORDS, "B": WORDS}))
def test_what_is_joined_splits_into_the_same_subfields(values):
    subfields = tuple((code, values[code]) for code in "adhB" if code in values)
    assert TITLE.split(TITLE.join(subfields)) == subfields


class Code(str):
    """Makes each comparison a call that can be counted, even inside `in`."""

    __hash__ = str.__hash__

    def __eq__(self, other):
        return str.__eq__(self, other)


def calls(function, argument):
    count, former = 0, sys.getprofile()

    def tick(*_):
        nonlocal count
        count += 1

    sys.setprofile(tick)
    try:
        function(argument)
    finally:
        sys.setprofile(former)
    return count


@pytest.mark.parametrize("garbage", ["!", "(a", " : ", "$", "$Bx / ", "$Bx*", "!1!", "$B : (*!"])
def test_the_work_grows_in_step_with_the_garbage(garbage):
    written = {"9": "!...!", "0": "...*", "c": "(...)", "a": UNMARKED, "h": "_/_", "B": "$B", "d": "_:_"}
    marks = syntax(*(Mark(Code(code), mark, repeatable=False, is_link=code == "9") for code, mark in written.items()))
    assert calls(marks.read, garbage * 800) < 5 * calls(marks.read, garbage * 200)
