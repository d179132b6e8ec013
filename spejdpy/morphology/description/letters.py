"""Letter classes, and the stem tests and collision patterns that use them."""

import re
from itertools import product
from math import prod

from spejdpy.core.errors import did_you_mean
from spejdpy.morphology.description.classes import Tests
from spejdpy.morphology.description.collisions import Collision, Rewrite
from spejdpy.morphology.description.schema import Element, fault

MOST_REWRITES = 2_000
_REFERENCE = re.compile(r"\[:([^:\]]*):\]")


class Letters:
    def __init__(self, root: Element) -> None:
        self._classes: dict[str, list[str]] = {}
        for element in root.iterfind("letterclass"):
            if (name := element.get("name", "")) in self._classes:
                raise fault(element, f'the letter class "{name}" is defined twice')
            self._classes[name] = element.get("letters", "").split()

    def _named(self, name: str, element: Element) -> list[str]:
        if name not in self._classes:
            raise fault(element, f'there is no letter class "{name}"', did_you_mean(name, self._classes))
        return self._classes[name]

    def tests(self, element: Element) -> Tests:
        def choice(found: re.Match[str]) -> str:
            return f"(?:{'|'.join(map(re.escape, self._named(found[1], element)))})"

        given = [(element.get(name), name == "stems") for name in ("stems", "except")]
        try:
            return tuple((re.compile(_REFERENCE.sub(choice, text), re.I), wanted) for text, wanted in given if text)
        except (re.error, OverflowError) as error:
            raise fault(element, f"bad regular expression: {getattr(error, 'msg', error)}") from None

    def collision(self, element: Element) -> Collision:
        """The nth letter class of the target takes the letter at the same place as the source's nth."""
        patterns = element.get("source", ""), element.get("target", "")
        if any(_REFERENCE.sub("", pattern).count("_") != 1 for pattern in patterns):
            raise fault(element, 'source and target each need one "_", between the stem and the suffix')
        source, target = ([self._named(name, element) for name in _REFERENCE.findall(own)] for own in patterns)
        if [len(own) for own in target] != [len(own) for own in source[: len(target)]]:
            raise fault(element, "each letter class of the target needs one of the same size in the source")
        if prod(map(len, source)) > MOST_REWRITES:
            raise fault(element, f"the pattern stands for more than {MOST_REWRITES:,} strings")
        rewrites = [
            Rewrite(*_sides(patterns[0], source, places), *_sides(patterns[1], target, places))
            for places in product(*(range(len(own)) for own in source))
        ]
        rewrites.sort(key=lambda own: -len(own.left + own.right))
        return Collision(tuple(rewrites), element.get("final", ""), element.get("var", ""))


def _sides(pattern: str, classes: list[list[str]], places: tuple[int, ...]) -> tuple[str, str]:
    letters = (own[place] for own, place in zip(classes, places, strict=False))
    return _REFERENCE.sub(lambda _: next(letters), pattern).partition("_")[::2]
