"""The test of a text's last character never rules out a text that the expression matches."""

from itertools import product
from random import Random

from spejdpy.grammar.expressions import ending_test, matcher

SYMBOLS = [
    *"aabbsS",
    "ſ",
    "|",
    "|",
    "(",
    ")",
    "?",
    "*",
    "+",
    ".",
    "$",
    r"\s",
    r"\w",
    r"\|",
    "[a|]",
    "[)b]",
    "{0}",
    "(?i)",
]
TEXTS = ["".join(letters) for size in range(4) for letters in product("absSſ|", repeat=size)]


def test_random_expressions():
    random, ruled_out = Random(0), 0
    for _ in range(1500):
        expression, flags = "".join(random.choices(SYMBOLS, k=random.randint(1, 6))), random.choice(["", "i", "x"])
        try:
            matches = matcher(expression, flags)
        except ValueError:
            continue
        may_end = ending_test(expression, flags)
        refused = [text for text in TEXTS if not may_end(text[-1:])]
        assert not list(filter(matches, refused)), (expression, flags)
        ruled_out += bool(refused)
    assert ruled_out > 100
