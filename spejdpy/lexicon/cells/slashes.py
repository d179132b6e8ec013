"""A slash with no space around it. It shares the words around it, separates whole terms, or belongs to the term."""

import re

from spejdpy.language.words import Words
from spejdpy.lexicon.cells.acronyms import is_short_for
from spejdpy.lexicon.cells.enclosures import top_level
from spejdpy.lexicon.cells.fragment import Fragment, roles_of
from spejdpy.tags.features import NOUNS, Case

SEPARATOR = " / "
MOST_READINGS = 16
_RUN = re.compile(r"(?<![^\s\0])[^\W_][\w'’-]*+(?:/-?[^\W_][\w'’-]*+)++(?![/.]\w)")
_LONGEST_SYMBOL = 2
_LONGEST_ENDING = 3


def is_symbol(word: str) -> bool:
    """Whether the word is an acronym, a number or a unit, as on both sides of `TCP/IP`, `3/5` and `km/h`."""
    return len(word) <= _LONGEST_SYMBOL or word.isupper() or any(map(str.isdigit, word))


def resolve_slashes(text: str, words: Words) -> list[str]:
    """A text for each word that shares its neighbours. A slash that separates whole terms becomes `SEPARATOR`."""
    finished: list[str] = []
    waiting = [(text, 0)]
    while waiting:
        text, position = waiting.pop(0)
        run = _RUN.search(top_level(text), position)
        if not run or len(finished) + len(waiting) >= MOST_READINGS:
            finished.append(text)
            continue
        before, after = text[: run.start()], text[run.end() :]
        choices = run[0].split("/")
        if others := _with_endings(choices, words):
            waiting[:0] = [(before + word + after, run.start()) for word in others]
        elif _belongs_to_term(before, choices, after, words):
            waiting.insert(0, (text, run.end()))
        elif _are_interchangeable(before, choices, after, words):
            waiting[:0] = [(shared, 0) for shared in _each_in_place(before, choices, after, words)]
        else:
            waiting.insert(0, (before + SEPARATOR.join(choices) + after, run.start()))
    return finished


def _with_endings(choices: list[str], words: Words) -> list[str]:
    """The words that are meant if all but the first are endings: one for `niepoprawny/a`, two for `klient/ka`."""
    word, *endings = choices
    lemmas = {base for base, _ in words.analyses(word)}
    meant = [word]
    for ending in (ending.removeprefix("-") for ending in endings):
        if not lemmas or len(word) <= _LONGEST_ENDING or len(ending) > _LONGEST_ENDING or not ending.islower():
            return []
        made = [word[: len(word) - cut] + ending for cut in range(_LONGEST_ENDING + 1)]
        inflected = (tag for other in made for base, tag in words.analyses(other) if base in lemmas and other != word)
        if not any(tag.case == Case.NOMINATIVE for tag in inflected):
            if not any(base == made[0] and tag.pos in NOUNS for base, tag in words.analyses(made[0])) or not ending[1:]:
                return []
            meant.append(made[0])
    return meant


def _belongs_to_term(before: str, choices: list[str], after: str, words: Words) -> bool:
    if is_short_for(choices[-1], before + choices[0], words.morphology) and not after.strip():
        return False
    # In a cell typed in capitals, they do not make a word an acronym.
    is_shouted = all(word.isupper() and words.morphology.readings(word.lower()) and word[3:] for word in choices)
    return not is_shouted and any(map(is_symbol, choices))


def _are_interchangeable(before: str, choices: list[str], after: str, words: Words) -> bool:
    """Whether each of the words can stand in the same place."""
    left = Fragment(before.rpartition(SEPARATOR)[2] + choices[0], words)
    right = Fragment(choices[-1] + after.partition(SEPARATOR)[0], words)
    if left.is_one_word and right.is_one_word:
        return False
    are_both_whole = left.is_noun_phrase and right.is_surely_nominative and not (left.is_one_word or right.is_one_word)
    if are_both_whole or _repeat_a_word(left, right):
        return False
    roles = left.roles(len(left.tokens) - 1)
    for choice in choices[1:]:
        token = Fragment(choice, words).tokens[-1]
        if roles and token.readings and roles.isdisjoint(roles_of(token)):
            return False
    return True


def _repeat_a_word(left: Fragment, right: Fragment) -> bool:
    """Whether a noun stands on both sides of the slash, and so nothing is shared: `kapitał/kapitał własny`."""
    return not {token.text.lower() for token in left.tokens if token.has_noun_reading}.isdisjoint(
        token.text.lower() for token in right.tokens
    )


def _each_in_place(before: str, choices: list[str], after: str, words: Words) -> list[str]:
    """A term for each choice, with its adjectives made to agree: `rachunek/konto bankowe` has `rachunek bankowy`."""
    written_for = choices[0] if before.strip() else choices[-1]
    model = Fragment(before + written_for + after, words)
    is_head = model.head is not None and model.head.text == written_for and "/" not in model.text
    return [
        model.with_head(choice) if is_head and choice != written_for else before + choice + after for choice in choices
    ]
