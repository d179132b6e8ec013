"""For how many of the statutes' noun and adjective lemmas some class of the description gives Morfeusz's forms.

python -m bench.description_coverage [--failures] [TEXT...]
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator

import morfeusz2

from bench.data import data_or_skip
from spejdpy.files.streams import read_bytes
from spejdpy.morphology.description import polish
from spejdpy.tags.packing import expand_tag

Paradigm = set[tuple[str, str]]


def lexemes(paths: list[str]) -> Iterator[tuple[str, str, Paradigm, Paradigm]]:
    """Each lexeme that a word may be a form of: lemma, part of speech, forms, and those that are archaic.

    Homonyms are separate lexemes, and so are the genders of a noun.
    """
    morfeusz = morfeusz2.Morfeusz()
    words = {word for path in paths for word in re.findall(r"[^\W\d_]+", read_bytes(path).decode())}
    readings = (reading for word in words for *_, reading in morfeusz.analyse(word) if reading[0] == word)
    for name, pos, gender in sorted({(name, *_kind(tag)) for _, name, tag, *_ in readings}):
        if pos in ("subst", "adj"):
            current: Paradigm = set()
            archaic: Paradigm = set()
            for form, own, packed, _, labels in morfeusz.generate(name):
                if own == name and _kind(packed) == (pos, gender):
                    pairs = {(form, tag) for tag in expand_tag(packed)}
                    (archaic if any("arch.,char." in own for own in labels) else current).update(pairs)
            yield name.partition(":")[0], pos, current | archaic, archaic - current


def _kind(tag: str) -> tuple[str, str]:
    pos, *values = tag.split(":")
    return pos, values[2] if pos == "subst" else ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="*")
    parser.add_argument("--failures", action="store_true", help="show how the nearest class differs")
    options = parser.parse_args()
    description = polish()
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    texts = options.texts or [str(path) for path in (data_or_skip() / "statutes").glob("*.txt.gz")]
    for lemma, pos, forms, archaic in lexemes(texts):
        names = sorted({name for own, name, _ in description.lemmatise(lemma) if own == lemma})
        given = {name: set(description.inflect(lemma, name)) for name in names}
        wanted = forms - archaic
        for row in (pos, "all"):
            counts[row].update(lexemes=1, exact=forms in given.values(), current=wanted in given.values())
        if options.failures and wanted not in given.values():
            name = min(given, key=lambda name: len(given[name] ^ wanted), default="")
            nearest = given.get(name, set())
            print(lemma, name, "lacks", sorted(wanted - nearest)[:3], "adds", sorted(nearest - wanted)[:3])
    for row, count in sorted(counts.items()):
        total = count["lexemes"]
        print(f"{row}: {total} lexemes, {count['current'] / total:.1%} equal but for archaic genitives,", end=" ")
        print(f"{count['exact'] / total:.1%} equal")


if __name__ == "__main__":
    main()
