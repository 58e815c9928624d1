"""Made-up records and values, the same in every run."""

import random
from collections.abc import Iterator

from stdnum import ean
from stdnum.isbn import format as format_isbn

from fielddocs.checks.schemes.check_digits import idn_check_character, zdb_check_character

_CODED = {
    "001@": [("a", "5")],
    **{tag: [("0", "1140:02-03-21")] for tag in ("001A", "001B", "001D")},
    "001U": [("0", "utf8")],
    "001X": [("0", "0")],
    "010@": [("a", "ger")],
    "019@": [("a", "XA-DE")],
    "045E": [("e", "830")],
}
_WORDED = {"021A": "ah", "028A": "da", "033A": "pn", "036E": "al", "037A": "a", "032@": "a", "034D": "a", "034I": "a"}
_WORDS = "Geschichte der Stadt Bu\u0308cher Verlag Leipzig Beitra\u0308ge zur Kunst und Wissenschaft 1974 Band".split()


def idn(chance: random.Random) -> str:
    digits = str(chance.randrange(10**8, 13 * 10**7))
    return digits + idn_check_character(digits)


def isbn(chance: random.Random) -> str:
    digits = f"9783{chance.randrange(10**8):08}"
    return str(format_isbn(digits + ean.calc_check_digit(digits)))


def issue_number(chance: random.Random) -> str:
    year = chance.randrange(1975, 2025)
    running = f",{chance.randrange(1, 3000):04}" if year < 2010 else ""
    return f"{year % 100:02},{chance.choice('ABH')}{chance.randrange(1, 13):02}{running}"


def value(chance: random.Random) -> tuple[str, str]:
    """A field and a value of it. One in ten is mistyped."""
    number = str(chance.randrange(10**6, 3 * 10**6))
    field, text = chance.choice(
        [
            ("0100", idn(chance)),
            ("2100", f"{chance.randrange(10, 25)},N{chance.randrange(1, 53):02}"),
            ("2105", issue_number(chance)),
            ("2105", chance.choice(["94,P01", "00,L01", "08,L01", "04,P01-s-33", "04,P01-f-11"])),
            ("2110", f"{number}-{zdb_check_character(number)}"),
            ("2150", f"NP{number}.pdf"),
            ("2198", f"2{number}"),
        ]
    )
    return field, text.lower().replace(",", "").replace("1", "7", 1) if chance.random() < 0.1 else text


def records(count: int) -> Iterator[dict[str, list[tuple[str, str]]]]:
    chance = random.Random(1)
    for _ in range(count):
        fields = {tag: [(code, " ".join(chance.sample(_WORDS, 2))) for code in codes] for tag, codes in _WORDED.items()}
        fields |= _CODED | {"004A": [("0", isbn(chance))], "011@": [("a", str(chance.randrange(1975, 2025)))]}
        fields |= {"002@": [("0", "Aa")], "003@": [("0", idn(chance))], "006U": [("0", issue_number(chance))]}
        if chance.random() < 0.3:
            fields["006V"] = [("0", str(chance.randrange(10**6, 10**7)))]
        yield dict(sorted(fields.items()))


def normalized(count: int) -> bytes:
    return "".join(
        "".join(
            f"{tag} {''.join(chr(0x1F) + code + text for code, text in subfields)}\x1e" for tag, subfields in r.items()
        )
        + "\n"
        for r in records(count)
    ).encode()


def xml(count: int) -> bytes:
    def field(tag: str, subfields: list[tuple[str, str]]) -> str:
        content = "".join(f'<subfield code="{code}">{text}</subfield>' for code, text in subfields)
        return f'<datafield tag="{tag}">{content}</datafield>'

    return "".join(f"<record>{''.join(field(*item) for item in r.items())}</record>\n" for r in records(count)).encode()
