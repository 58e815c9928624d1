import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.checks.expressions import BadExpression, parse
from fielddocs.models.record_rules import expression_fault
from fielddocs.pica.notation import split_subfields

LINES = [
    "002@ $0Oaf",
    "010@ $ager$aeng",
    "033A $pBerlin$nJ. Springer",
    "033A $pWien",
    "041A/01 $aKöln 1",
    "209A/02 $aX$x01",
]
RECORD = [(tag, split_subfields(content, "$"), 0) for tag, content in (line.split(" ", 1) for line in LINES)]
HOLD = r"""
002@.0 =^ "O" && !004U?
#033A > 1
033A{ p == "Berlin" && n =? "Springer" }
010@.a in ["eng", 'fre',]
010@.a not in ["eng"]
010@.a != "ger"
ALL 033A.p?
ALL 099X.a == "x"
010@{ ALL a =~ "^[a-z]{3}$" && #a == 2 }
#033A{ n? } == 1
041A/*? && 041A/01? && 041A/00-03? && 002@/00?
0[34][1-3].? && ..../02.x?
033A.[np] =$ "ien" && 033A.* !^ "W" && 033A.n !$ "x"
041A/01.a =~ '^\\w+\s\d$'
033A.p =~ ["^x", "^W"] && 033A.p =? ["x", "erl"]
002@? || 099X? && 099Y?
002@? ^ 099X?
!!(002@?)
0500.0 == "Oaf" && 5101? && 7101.a == "X"
""".strip().split("\n")
FAIL = """
033A{ p == "Wien" && n? }
041A?
209A?
099X.a != "x"
ALL 033A.n?
010@.ALL a == "ger"
010@.a !~ "^.{3}$"
(002@? || 099X?) && 099Y?
002@? XOR 010@?
7100?
5100?
""".strip().split("\n")


@pytest.mark.parametrize("text", HOLD + FAIL)
def test_meaning(handbook, text):
    assert handbook.rulebook.parse(text).holds(RECORD) is (text in HOLD)


@pytest.mark.parametrize(
    ("text", "reason", "position"),
    [
        ('021A.a =* "x"', "similarity", 8),
        ('011@.a > "2000"', "order", 8),
        ("003@? &&", "tag", 9),
        ("003@? and 002@?", "end", 7),
        ("003@.$0?", "code", 6),
        ("003@.0 == x", "string", 11),
        ('003@.0 =~ "(?=a)"', "pattern", 11),
        ("2104?", "number", 1),
        ("041A/09-01?", "occurrence", 6),
        ("(" * 40, "too-deep", 31),
        (" " * 5000, "too-long", 4001),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_rest_is_refused_with_its_position(handbook, text, reason, position):
    with pytest.raises(BadExpression) as caught:
        handbook.rulebook.parse(text)
    assert (caught.value.reason, caught.value.position) == (reason, position)
    assert expression_fault(caught.value).startswith(f"Bei Zeichen {position}: ")


# Each strategy draws a text together with a function that says naively what it means.
WORDS = st.sampled_from(["", "a", "ab", "b", "ba"])
TESTS = {
    "==": str.__eq__,
    "!=": str.__ne__,
    "=^": str.startswith,
    "!^": lambda value, word: not value.startswith(word),
    "=$": str.endswith,
    "=?": str.__contains__,
    "=~": lambda value, word: bool(re.search(word, value)),
    "!~": lambda value, word: not re.search(word, value),
}
COUNTS = st.sampled_from([("== 1", lambda n: n == 1), ("> 1", lambda n: n > 1), ("<= 1", lambda n: n <= 1)])
QUANTIFIERS = st.sampled_from([("", any), ("ANY ", any), ("ALL ", all)])
TAGS = st.sampled_from(
    [("012A", ["012A"]), ("012A/*", ["012A", "012A/01"]), ("01[23]A", ["012A", "013A"]), ("..../01-02", ["012A/01"])]
)
CODES = st.sampled_from([("a", "a"), ("[a-b]", "ab"), ("*", "abc")])
FIELDS = st.tuples(
    st.sampled_from(["012A", "012A/01", "013A"]),
    st.lists(st.tuples(st.sampled_from("abc"), WORDS), max_size=3),
    st.just(0),
)


def connected(leaves):
    def join(left, sign, right):
        meaning = {"&&": min, "||": max, "^": lambda a, b: a != b}[sign]
        return f"({left[0]} {sign} {right[0]})", lambda items: meaning(left[1](items), right[1](items))

    def extend(inner):
        negated = inner.map(lambda node: (f"!({node[0]})", lambda items: not node[1](items)))
        return negated | st.builds(join, inner, st.sampled_from(["&&", "||", "^"]), inner)

    return st.recursive(leaves, extend, max_leaves=4)


@st.composite
def on_subfields(draw):
    (written, codes), (quantifier, combine), (count, is_met) = draw(CODES), draw(QUANTIFIERS), draw(COUNTS)
    sign, word = draw(st.sampled_from(list(TESTS))), draw(WORDS)
    forms = [
        (f"{written}?", bool),
        (f"#{written} {count}", lambda values: is_met(len(values))),
        (f"{quantifier}{written} {sign} '{word}'", lambda values: combine(TESTS[sign](v, word) for v in values)),
        (f"{quantifier}{written} not in ['{word}', 'b']", lambda values: combine(v not in (word, "b") for v in values)),
    ]
    text, meaning = draw(st.sampled_from(forms))
    return text, lambda subfields: meaning([value for code, value in subfields if code in codes])


@st.composite
def on_fields(draw):
    (written, tags), (quantifier, combine), (count, is_met) = draw(TAGS), draw(QUANTIFIERS), draw(COUNTS)
    inner, holds = draw(connected(on_subfields()))
    forms = [
        (f"{written}?", bool),
        (f"{quantifier}{written}{{ {inner} }}", lambda fields: combine(map(holds, fields))),
        (f"#{written}{{{inner}}} {count}", lambda fields: is_met(sum(map(holds, fields)))),
    ]
    text, meaning = draw(st.sampled_from(forms))
    return text, lambda fields: meaning([subfields for tag, subfields, _ in fields if tag in tags])


EXPRESSIONS, RECORDS = connected(on_fields()), st.lists(st.lists(FIELDS, max_size=4), min_size=3, max_size=5)


@given(EXPRESSIONS, RECORDS)
def test_it_agrees_with_a_naive_evaluation(drawn, records):
    text, meaning = drawn
    assert list(map(parse(text).holds, records)) == list(map(meaning, records))
