"""A made-up handbook of any size, and queries for it."""

import json
import random
import shutil
from itertools import product
from pathlib import Path

import fielddocs

BUNDLED = ["0100", "2100", "2105", "2110", "2150", "2198"]

_HEADS = "Titel Reihen Verlags Normdaten Exemplar Sprach Länder Werk Ausgabe Zählungs Sach Bestands Lizenz".split()
_TAILS = "angabe nummer code vermerk schlüssel beziehung bezeichnung datum form kennung hinweis gruppe".split()
_FILLERS = "wird erfasst bei nach für jede maschinell geprüft ergänzt Vorlage Datensatz Katalog zulässig".split()
TERMS = [head + tail for head, tail in product(_HEADS, _TAILS)]


def numbers(count: int) -> list[str]:
    return [str(3000 + index) for index in range(count)]


def write_full_descriptions(folder: Path) -> None:
    """An export of the bundled handbook without its short descriptions, so that the size is ours to choose."""
    for name in ("handbook", "series", "catalogues", "code-tables/pseudo-issues", *(f"fields/{n}" for n in BUNDLED)):
        (target := folder / f"{name}.yaml").parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(Path(fielddocs.__file__).parent / "handbook" / f"{name}.yaml", target)


def write_schema(path: Path, count: int) -> None:
    chance = random.Random(2)

    def sentence() -> str:
        return " ".join(chance.choice(chance.choice([TERMS, _FILLERS, _FILLERS])) for _ in range(14)) + "."

    fields = {
        f"0{30 + index // 26}{chr(ord('A') + index % 26)}": {
            "pica3": number,
            "label": " ".join(chance.sample(TERMS, 2)),
            "description": "\n\n".join(sentence() + " " + sentence() for _ in range(4)),
            "examples": [f"K{number}-{chance.randrange(1000)}"],
            "subfields": {
                "a": {"pica3": "", "label": chance.choice(TERMS), "pattern": f"^K{number}-(?<Nummer>[0-9]+)$"},
                "b": {"pica3": "$b", "label": chance.choice(TERMS)},
            },
        }
        for index, number in enumerate(numbers(count))
    }
    path.write_text(json.dumps({"family": "pica", "fields": fields}))


def query(chance: random.Random) -> str:
    """One or two words, inflected, shortened or mistyped now and then."""
    words = chance.sample([*TERMS, *_TAILS, "Prüfziffer", "Pseudo-Heftnummer", "Kalenderwochen"], chance.choice([1, 2]))
    cut = chance.randrange(1, len(words[0]))
    words[0] = chance.choice([words[0], words[0], f"{words[0]}n", words[0][:cut] + words[0][cut + 1 :]])
    return " ".join(words)
