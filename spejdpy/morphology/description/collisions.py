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


class Collision(NamedTuple):
    """`rewrites` has the longest first. `final` is + if the word must end with the pattern, - if it must go on."""

    rewrites: tuple[Rewrite, ...]
    final: str
    variant: str

    def before(self, suffix: str) -> dict[str, list[Rewrite]]:
        """The rewrites that fit this suffix, by the stem's last letter. All are listed under no letter."""
        found: dict[str, list[Rewrite]] = {}
        for own in self.rewrites:
            if suffix.startswith(own.right) and self.final != ("-" if suffix == own.right else "+"):
                for last in {"", own.left[-1:]}:
                    found.setdefault(last, []).append(own)
        return found


def _longest_ending(word: str, endings: Container[str]) -> str:
    for cut in range(len(word)):
        if word[cut:] in endings:
            return word[cut:]
    return ""


class Joint:
    """One suffix under one sequence of collisions."""

    def __init__(self, suffix: str, collisions: Sequence[Collision]) -> None:
        self._suffix, self._collisions = suffix, collisions

    @cached_property
    def endings(self) -> dict[str, str]:
        """A form's ending for each ending of a stem. The longest that a stem has is the one that holds."""
        states = {"": ("", self._suffix)}
        for collision in self._collisions:
            fitting = {right: collision.before(right) for right in {right for _, right in states.values()}}
            # A rewrite that looks further back than a state knows splits off a longer ending.
            for ending, (left, right) in list(states.items()):
                for rewrite in fitting[right].get(left[-1:], ()):
                    if len(rewrite.left) > len(left) and rewrite.left.endswith(left):
                        more = rewrite.left.removesuffix(left)
                        owner = _longest_ending(more + ending, states)
                        known, after = states[owner]
                        states[more + ending] = ((more + ending).removesuffix(owner) + known, after)
            for ending, (left, right) in states.items():
                for old, start, new, new_start in fitting[right].get("", ()):
                    if left.endswith(old):
                        states[ending] = (left.removesuffix(old) + new, new_start + right.removeprefix(start))
                        break
        return {ending: left + right for ending, (left, right) in states.items()}

    def join(self, stem: str) -> str:
        ending = _longest_ending(stem, self.endings)
        return stem.removesuffix(ending) + self.endings[ending]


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
            for ending, joint in self._sources.get(form[cut:], ()):
                if _longest_ending(stem := form[:cut] + ending, joint.endings) == ending:
                    yield stem, joint
