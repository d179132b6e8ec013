"""For how many of the statutes' noun and adjective lemmas some class of the description gives Morfeusz's forms.

python -m bench.description_coverage [--failures] [TEXT...]
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import morfeusz2

from bench.data import data_or_skip
from spejdpy.files.streams import read_bytes
from spejdpy.polish.words.analyser import plain_base
from spejdpy.polish.words.description import polish
from spejdpy.tags.features import features, pos_of
from spejdpy.tags.packing import expand_tag

ARCHAIC_GENITIVE = "arch.,char."
DIFFERENCES_SHOWN = 3

Paradigm = set[tuple[str, str]]
"""Forms with their tags."""


class MorfeuszLexeme(NamedTuple):
    """A noun or an adjective with Morfeusz's forms. Homonyms are separate lexemes, and so are a noun's genders."""

    lemma: str
    pos: str
    forms: Paradigm
    current_forms: Paradigm
    """Without the archaic genitives."""


def lexemes(paths: list[str]) -> Iterator[MorfeuszLexeme]:
    """Each lexeme that a word of the texts may be a form of."""
    morfeusz = morfeusz2.Morfeusz()
    words = {word for path in paths for word in re.findall(r"[^\W\d_]+", read_bytes(path).decode())}
    attested = set()
    for word in words:
        for _, _, (orth, marked_lemma, tag, _, _) in morfeusz.analyse(word):
            if orth == word and pos_of(tag) in ("subst", "adj"):
                attested.add((marked_lemma, *_pos_and_gender(tag)))
    for marked_lemma, pos, gender in sorted(attested):
        forms: Paradigm = set()
        current_forms: Paradigm = set()
        for form, form_lemma, packed, _, labels in morfeusz.generate(marked_lemma):
            if form_lemma == marked_lemma and _pos_and_gender(packed) == (pos, gender):
                tagged = {(form, tag) for tag in expand_tag(packed)}
                forms |= tagged
                if not any(ARCHAIC_GENITIVE in label for label in labels):
                    current_forms |= tagged
        yield MorfeuszLexeme(plain_base(marked_lemma), pos, forms, current_forms)


def _pos_and_gender(tag: str) -> tuple[str, str]:
    """The part of speech, and the gender if it is a noun's."""
    pos = pos_of(tag)
    return pos, features(tag).gender if pos == "subst" else ""


def _print_nearest(lexeme: MorfeuszLexeme, by_class: dict[str, Paradigm]) -> None:
    wanted = lexeme.current_forms
    name = min(by_class, key=lambda name: len(by_class[name] ^ wanted), default="")
    nearest = by_class.get(name, set())
    lacking, added = sorted(wanted - nearest), sorted(nearest - wanted)
    print(lexeme.lemma, name, "lacks", lacking[:DIFFERENCES_SHOWN], "adds", added[:DIFFERENCES_SHOWN])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="*")
    parser.add_argument("--failures", action="store_true", help="show how the nearest class differs")
    options = parser.parse_args()
    description = polish()
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    texts = options.texts or [str(path) for path in (data_or_skip() / "statutes").glob("*.txt.gz")]
    for lexeme in lexemes(texts):
        names = sorted({name for lemma, name, _ in description.lemmatise(lexeme.lemma) if lemma == lexeme.lemma})
        by_class = {name: set(description.inflect(lexeme.lemma, name)) for name in names}
        has_current_forms = lexeme.current_forms in by_class.values()
        for row in (lexeme.pos, "all"):
            counts[row].update(lexemes=1, exact=lexeme.forms in by_class.values(), current=has_current_forms)
        if options.failures and not has_current_forms:
            _print_nearest(lexeme, by_class)
    for row, count in sorted(counts.items()):
        total = count["lexemes"]
        print(f"{row}: {total} lexemes, {count['current'] / total:.1%} equal but for archaic genitives,", end=" ")
        print(f"{count['exact'] / total:.1%} equal")


if __name__ == "__main__":
    main()
