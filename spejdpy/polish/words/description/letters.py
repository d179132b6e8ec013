"""Letter classes, and the stem tests and collision patterns that use them."""

import re
from itertools import product
from math import prod

from spejdpy.core.errors import did_you_mean
from spejdpy.polish.words.description.classes import StemTest, StemTests
from spejdpy.polish.words.description.collisions import Collision, Rewrite
from spejdpy.polish.words.description.schema import Element, fault, variant_names

_MOST_REWRITES = 2_000
_REFERENCE = re.compile(r"\[:([^:\]]*):\]")


class Letters:
    """The letter classes of a description, which its patterns refer to as `[:name:]`."""

    def __init__(self, root: Element) -> None:
        self._classes: dict[str, list[str]] = {}
        for element in root.iterfind("letterclass"):
            name = element.get("name", "")
            if name in self._classes:
                raise fault(element, f'the letter class "{name}" is defined twice')
            self._classes[name] = element.get("letters", "").split()

    def _named(self, name: str, element: Element) -> list[str]:
        if name not in self._classes:
            raise fault(element, f'there is no letter class "{name}"', did_you_mean(name, self._classes))
        return self._classes[name]

    def tests(self, element: Element) -> StemTests:
        """The tests in an element's attributes `stems` and `except`."""
        tests = []
        for attribute, must_match in (("stems", True), ("except", False)):
            if pattern := element.get(attribute):
                tests.append(StemTest(self._compile(pattern, element), must_match))
        return tuple(tests)

    def _compile(self, pattern: str, element: Element) -> re.Pattern[str]:
        def alternatives(reference: re.Match[str]) -> str:
            letters = self._named(reference[1], element)
            return f"(?:{'|'.join(map(re.escape, letters))})"

        try:
            return re.compile(_REFERENCE.sub(alternatives, pattern), re.IGNORECASE)
        except (re.error, OverflowError) as error:
            raise fault(element, f"bad regular expression: {getattr(error, 'msg', error)}") from None

    def collision(self, element: Element) -> Collision:
        """A `<collision>`, with a rewrite for each string that its source stands for.

        The nth letter class of the target takes the letter at the same place as the source's nth.
        """
        source, target = element.get("source", ""), element.get("target", "")
        if any(_REFERENCE.sub("", pattern).count("_") != 1 for pattern in (source, target)):
            raise fault(element, 'source and target each need one "_", between the stem and the suffix')
        source_classes = [self._named(name, element) for name in _REFERENCE.findall(source)]
        target_classes = [self._named(name, element) for name in _REFERENCE.findall(target)]
        sizes = list(map(len, source_classes))
        if list(map(len, target_classes)) != sizes[: len(target_classes)]:
            raise fault(element, "each letter class of the target needs one of the same size in the source")
        if prod(sizes) > _MOST_REWRITES:
            raise fault(element, f"the pattern stands for more than {_MOST_REWRITES:,} strings")
        rewrites = [
            Rewrite(*_sides(source, source_classes, places), *_sides(target, target_classes, places))
            for places in product(*map(range, sizes))
        ]
        rewrites.sort(key=lambda rewrite: -len(rewrite.left + rewrite.right))
        return Collision(tuple(rewrites), element.get("final", ""), variant_names(element))


def _sides(pattern: str, classes: list[list[str]], places: tuple[int, ...]) -> tuple[str, str]:
    """The stem's and the suffix's side of a pattern, with the letter at one place of each class filled in."""
    chosen = (letters[place] for letters, place in zip(classes, places, strict=False))
    left, _, right = _REFERENCE.sub(lambda _: next(chosen), pattern).partition("_")
    return left, right
