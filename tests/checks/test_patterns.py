import pytest
import regress
from hypothesis import assume, given
from hypothesis import strategies as st

from fielddocs.checks import patterns

PIECES = [
    *"ab1-,/ .*+?|(){}]^$",
    r"\d",
    r"\S",
    r"\s",
    r"\w",
    r"\-",
    r"\,",
    r"\.",
    "[a-c]",
    r"[^\s]",
    r"[\d-a]",
    "{2}",
    "(?P<n>",
]


@pytest.mark.parametrize(
    "pattern", ["(", "a{2,1}", r"(a)\1", "(?=a)", "(?i)a", r"\Aa", "[[:alpha:]]", "(a{1000}){1000}"]
)
def test_a_bad_pattern_is_refused(pattern):
    with pytest.raises(patterns.BadPattern):
        patterns.validate(pattern)


def test_a_pattern_that_would_hang_a_backtracking_engine_answers():
    assert not patterns.matches("(a+)+b", "a" * 100_000)


@given(
    st.lists(st.sampled_from(PIECES), min_size=1, max_size=5).map("".join),
    st.lists(st.text("ab1-,. \n\u00a0", max_size=3), min_size=30),
)
def test_the_ecmascript_form_accepts_what_we_accept(pattern, values):
    try:
        patterns.validate(pattern)
    except patterns.BadPattern:
        assume(False)
    exported = regress.Regex(patterns.to_ecmascript(pattern), "u")
    assert [value for value in values if patterns.matches(pattern, value) and not exported.find(value)] == []


@pytest.mark.parametrize(
    ("pattern", "value", "fits"),
    [("[0-9]", "a1b", True), ("^[0-9]$", "a1", False), ("^a|b$", "ax", True), (r"^\u00e4$", "ä", True)],
)
def test_an_avram_pattern_may_match_anywhere(pattern, value, fits):
    assert patterns.matches(patterns.from_ecmascript(pattern), value) is fits
