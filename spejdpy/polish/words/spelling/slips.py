"""Slips of the finger: a letter missing, wrong, too many, or swapped with the next. Costs are as in `edits`."""

from collections.abc import Iterator
from itertools import product

from spejdpy.polish.data import table
from spejdpy.polish.words.spelling.edits import Edit

_KEYBOARD = table("spelling")["keyboard"]
_LETTERS = _KEYBOARD["alphabet"]
_LIKELIEST_FIRST = _KEYBOARD["likeliest_first"]
_RARE_LETTERS = _KEYBOARD["rare"]
_VOWELS = frozenset("aeiouy")

# What each slip costs.
_MISSING_DOUBLE = 3.6
_MISSING = 4.6
_WRONG_BUT_ALIKE = 5.2
_WRONG = 6.4
_EXTRA_DOUBLE = 3.2
_EXTRA_NEIGHBOUR = 4.8
_EXTRA = 5.4
_SWAPPED = 4.2
# What is added if the letter meant is a rare one, and if the slip is at the start of the word.
_RARE_LETTER = 0.8
_FIRST_LETTER = 1

_KEY_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_ROW_SHIFT = 1 / 3
"""How far each row of keys stands to the right of the one above, in keys."""
_REACH = 1.1
"""Keys are neighbours if they are less than this far apart sideways."""


def _neighbouring_keys() -> set[tuple[str, str]]:
    """The pairs of letters that are on the same key or on keys that touch."""
    places: dict[str, tuple[int, float]] = {}
    for row, keys in enumerate(_KEY_ROWS):
        places |= {key: (row, column + row * _ROW_SHIFT) for column, key in enumerate(keys)}
    places |= {letter: places[key] for letter, key in _KEYBOARD["altgr"].items()}
    return {
        (letter, other)
        for (letter, (row, column)), (other, (other_row, other_column)) in product(places.items(), repeat=2)
        if abs(row - other_row) <= 1 and abs(column - other_column) < _REACH
    }


_NEIGHBOURS = _neighbouring_keys()


def typing_mistakes(word: str) -> list[Edit]:
    """The edits that undo one slip in a word in lower case."""
    return [slip._replace(cost=slip.cost + _FIRST_LETTER) if slip.start == 0 else slip for slip in _slips(word)]


def one_slip_away(word: str) -> list[str]:
    """The texts that one slip makes of a word: letters swapped, then a letter too many, then a wrong or missing one."""
    return [word[: slip.start] + slip.text + word[slip.end :] for slip in sorted(_slips(word), key=_listing_order)]


def _listing_order(slip: Edit) -> tuple[int, ...]:
    is_swap = len(slip.text) == 2
    if is_swap:
        return 0, slip.start
    if not slip.text:
        return 1, slip.start
    return 2, _LIKELIEST_FIRST.index(slip.text), slip.start, slip.start == slip.end


def _slips(word: str) -> Iterator[Edit]:
    for index in range(len(word) + 1):
        before, typed, after = word[index - 1 : index], word[index : index + 1], word[index + 1 : index + 2]
        for meant in _LETTERS:
            rarity = _RARE_LETTER if meant in _RARE_LETTERS else 0.0
            yield Edit(_MISSING_DOUBLE if meant == before else _MISSING + rarity, index, index, meant)
            if typed and meant != typed:
                is_alike = (typed, meant) in _NEIGHBOURS or (typed in _VOWELS and meant in _VOWELS)
                yield Edit((_WRONG_BUT_ALIKE if is_alike else _WRONG) + rarity, index, index + 1, meant)
        if typed:
            yield Edit(_extra_letter_cost(before, typed, after), index, index + 1, "")
        if after and after != typed:
            yield Edit(_SWAPPED, index, index + 2, after + typed)


def _extra_letter_cost(before: str, typed: str, after: str) -> float:
    if typed == before:
        return _EXTRA_DOUBLE
    if (typed, before) in _NEIGHBOURS or (typed, after) in _NEIGHBOURS:
        return _EXTRA_NEIGHBOUR
    return _EXTRA
