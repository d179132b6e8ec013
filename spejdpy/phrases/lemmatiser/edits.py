"""Edit scripts for words that the dictionary lacks: which ending to put in place of which."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix

from spejdpy.phrases.lemmatiser.words import PhraseWord

Edits = dict[str, tuple[int, str]]
"""For a context and an ending, how many letters to cut and what to add."""
LONGEST_ENDING = 5


def _keys(word: PhraseWord, singular: bool) -> Iterator[tuple[int, str]]:
    """The most telling first. Gender tells "-skiego" that becomes "-ski" from one that becomes "-skie"."""
    orth = word.orth.lower().replace("’", "'").replace(" ", "")
    plural = word.tag.number == "pl" and not singular
    for size in range(min(LONGEST_ENDING, len(orth) - 1), 0, -1):
        yield size, f"{'pl' if plural else 'sg'}:{word.tag.gender[:1]} {orth[-size:]}"
        if size > 2 or not word.tag.gender:
            yield size, f"{'pl' if plural else 'sg'} {orth[-size:]}"


def learn_edits(changes: Iterable[tuple[PhraseWord, bool, str]]) -> Edits:
    """From words, whether they were made singular, and their new forms. A script needs two words behind it."""
    seen: dict[str, dict[str, tuple[int, str]]] = defaultdict(dict)
    for word, singular, target in changes:
        orth = word.orth.lower().replace(" ", "")
        shared = len(commonprefix([orth, target.lower()]))
        for size, key in _keys(word, singular):
            if len(orth) - shared <= size:
                seen[key][orth] = len(orth) - shared, target[shared:].lower()
    best = {key: Counter(scripts.values()).most_common(1)[0] for key, scripts in seen.items()}
    return {key: script for key, (script, count) in best.items() if count > 1}


def apply_edit(word: PhraseWord, singular: bool, edits: Edits) -> str | None:
    orth = word.orth.replace(" ", "")
    for _, key in _keys(word, singular):
        if key in edits:
            cut, ending = edits[key]
            return orth[: len(orth) - cut] + ending
    return None
