"""What happens where a stem meets a suffix, worked out once into a table that reads both ways."""

from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple


class Rewrite(NamedTuple):
    """The letters on each side of the boundary, before and after."""

    left: str
    right: str
    new_left: str
    new_right: str


_RewritesByLetter = dict[str, list[Rewrite]]
"""Rewrites by the last letter of the stem that they need. All of them are also listed under the empty string."""
_Outcomes = dict[str, tuple[str, str]]
"""For each ending of a stem, what that ending and the suffix have become so far."""


class Collision(NamedTuple):
    """A rule that changes the letters around the boundary between a stem and a suffix."""

    rewrites: tuple[Rewrite, ...]
    """The longest first. Only the first that fits is applied."""
    final: str
    """`+` if the word must end with the pattern, `-` if it must go on, and empty if either will do."""
    variants: frozenset[str]
    """A class must have one of these for the rule to apply, unless there are none."""

    def rewrites_before(self, suffix: str) -> _RewritesByLetter:
        """The rewrites that fit this suffix."""
        by_letter: _RewritesByLetter = {}
        for rewrite in self.rewrites:
            if not suffix.startswith(rewrite.right):
                continue
            ends_word = suffix == rewrite.right
            if self.final in ("", "+" if ends_word else "-"):
                for letter in {"", rewrite.left[-1:]}:
                    by_letter.setdefault(letter, []).append(rewrite)
        return by_letter


def _longest_ending(word: str, endings: Container[str]) -> str:
    for cut in range(len(word)):
        if word[cut:] in endings:
            return word[cut:]
    return ""


class Joint:
    """One suffix under one sequence of collisions."""

    def __init__(self, suffix: str, collisions: Sequence[Collision]) -> None:
        self._suffix = suffix
        self._collisions = collisions

    @cached_property
    def endings(self) -> dict[str, str]:
        """A form's ending for each ending of a stem. The longest that a stem has is the one that holds."""
        outcomes: _Outcomes = {"": ("", self._suffix)}
        for collision in self._collisions:
            suffixes = {right for _, right in outcomes.values()}
            fitting = {suffix: collision.rewrites_before(suffix) for suffix in suffixes}
            _add_longer_endings(outcomes, fitting)
            _apply_rewrites(outcomes, fitting)
        return {ending: left + right for ending, (left, right) in outcomes.items()}

    def join(self, stem: str) -> str:
        """The form that a stem makes with the suffix."""
        ending = _longest_ending(stem, self.endings)
        return stem.removesuffix(ending) + self.endings[ending]


def _add_longer_endings(outcomes: _Outcomes, fitting: dict[str, _RewritesByLetter]) -> None:
    """Where a rewrite looks further back than an ending reaches, give the longer ending an outcome too."""
    for ending, (left, right) in list(outcomes.items()):
        for rewrite in fitting[right].get(left[-1:], ()):
            if len(rewrite.left) > len(left) and rewrite.left.endswith(left):
                longer = rewrite.left.removesuffix(left) + ending
                known = _longest_ending(longer, outcomes)
                known_left, known_right = outcomes[known]
                outcomes[longer] = (longer.removesuffix(known) + known_left, known_right)


def _apply_rewrites(outcomes: _Outcomes, fitting: dict[str, _RewritesByLetter]) -> None:
    """Change each outcome by the first rewrite that fits it."""
    for ending, (left, right) in outcomes.items():
        for rewrite in fitting[right].get("", ()):
            if left.endswith(rewrite.left):
                new_left = left.removesuffix(rewrite.left) + rewrite.new_left
                new_right = rewrite.new_right + right.removeprefix(rewrite.right)
                outcomes[ending] = (new_left, new_right)
                break


class Splits:
    """Joints run backwards."""

    def __init__(self, joints: Sequence[Joint]) -> None:
        self._sources: dict[str, list[tuple[str, Joint]]] = {}
        for joint in joints:
            for stem_ending, form_ending in joint.endings.items():
                self._sources.setdefault(form_ending, []).append((stem_ending, joint))

    def of(self, form: str) -> Iterator[tuple[str, Joint]]:
        """Each stem and joint that give this form."""
        for cut in range(len(form) + 1):
            for stem_ending, joint in self._sources.get(form[cut:], ()):
                stem = form[:cut] + stem_ending
                # A stem with a longer ending would have been joined in another way.
                if _longest_ending(stem, joint.endings) == stem_ending:
                    yield stem, joint
