"""How often a plain term is analysed as a pattern dictionary analyses it.

Usage: python -m bench.plain_analysis LEXICON.dic [--show N]

An analysis is right if it inflects just the words that the pattern inflects.
"""

import argparse
from pathlib import Path

from spejdpy.language.entries import pieces
from spejdpy.lexicon.formats.dic import read_dic
from spejdpy.polish.loading import load_polish


def inflecting(entry, by_lemma):
    """One flag for each word or mark, nested terms taken apart."""
    flags = []
    for part in entry.parts:
        inner = by_lemma.get(pieces(part.lemma)) if part.nested and part.inflects else None
        flags += (
            inflecting(inner, by_lemma)
            if inner and inner != entry
            else [False] * (len(pieces(part.text)) - 1) + [part.inflects]
        )
    return flags


def measure(path, every=1):
    """The number of terms, how many have the right analysis first, and those that have it nowhere."""
    words = load_polish().words()
    entries = [entry for entry in read_dic(Path(path).read_text("utf-8"), "", words).entries if not entry.variant]
    by_lemma = {pieces(entry.lemma): entry for entry in entries}
    first, wrong = 0, []
    for entry in entries[::every]:
        wanted, found = (
            inflecting(entry, by_lemma),
            [inflecting(analysis, {}) for analysis in words.analyse(entry.lemma)],
        )
        first += found[0] == wanted
        if wanted not in found:
            wrong.append(f"{marked(entry.lemma, wanted)} / {marked(entry.lemma, found[0])}")
    return len(entries[::every]), first, wrong


def marked(term, flags):
    return " ".join(word + "*" * flag for word, flag in zip(pieces(term), flags, strict=False))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon")
    parser.add_argument("--show", type=int, default=20, help="how many wrong analyses to print")
    options = parser.parse_args()
    total, first, wrong = measure(options.lexicon)
    print(*wrong[:: 1 + len(wrong) // max(1, options.show)], sep="\n")
    print(f"{total:,} terms: first analysis right {first / total:.2%}, any {1 - len(wrong) / total:.2%}")
