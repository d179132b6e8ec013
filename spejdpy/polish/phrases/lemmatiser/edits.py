"""Edit scripts for words that the dictionary lacks: which ending to put in place of which."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import NamedTuple

from spejdpy.polish.phrases.lemmatiser.words import PhraseWord

_LONGEST_ENDING = 5
_SHORTEST_ENDING_WITHOUT_GENDER = 3
_FEWEST_WORDS_FOR_SCRIPT = 2


class EditScript(NamedTuple):
    """How many letters to cut from the end of a word, and what to add."""

    cut: int
    ending: str


EditScripts = dict[str, EditScript]
"""Scripts by their context: the number wanted, perhaps the gender, and the word's ending, as in `sg:m kiego`."""


class WordChange(NamedTuple):
    """An example to learn from: a word, whether it was made singular, and its new form."""

    word: PhraseWord
    singular: bool
    target: str


def _contexts(word: PhraseWord, singular: bool) -> Iterator[tuple[int, str]]:
    """Each context of a word, after the length of its ending, the most telling first.

    Gender tells "-skiego" that becomes "-ski" from one that becomes "-skie".
    """
    orth = word.orth.lower().replace("’", "'").replace(" ", "")
    number = "pl" if word.tag.number == "pl" and not singular else "sg"
    for length in range(min(_LONGEST_ENDING, len(orth) - 1), 0, -1):
        yield length, f"{number}:{word.tag.gender[:1]} {orth[-length:]}"
        if length >= _SHORTEST_ENDING_WITHOUT_GENDER or not word.tag.gender:
            yield length, f"{number} {orth[-length:]}"


def learn_edits(changes: Iterable[WordChange]) -> EditScripts:
    """The commonest script of each context, if enough distinct words are behind it."""
    by_context_and_word: dict[str, dict[str, EditScript]] = defaultdict(dict)
    for word, singular, target in changes:
        orth = word.orth.lower().replace(" ", "")
        shared = len(commonprefix([orth, target.lower()]))
        script = EditScript(cut=len(orth) - shared, ending=target[shared:].lower())
        for ending_length, context in _contexts(word, singular):
            if script.cut <= ending_length:
                by_context_and_word[context][orth] = script
    scripts = {}
    for context, by_word in by_context_and_word.items():
        [(commonest, count)] = Counter(by_word.values()).most_common(1)
        if count >= _FEWEST_WORDS_FOR_SCRIPT:
            scripts[context] = commonest
    return scripts


def apply_edit(word: PhraseWord, singular: bool, scripts: EditScripts) -> str | None:
    """The word changed by the script of its most telling context; None if no context has one."""
    orth = word.orth.replace(" ", "")
    for _, context in _contexts(word, singular):
        if script := scripts.get(context):
            return orth[: len(orth) - script.cut] + script.ending
    return None
