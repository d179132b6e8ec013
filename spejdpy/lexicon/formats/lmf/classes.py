"""Lexical classes: a classifier's scores, and the verdicts that a threshold makes of them."""

import re
from dataclasses import dataclass, field
from typing import Literal, Self, TypeAlias

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.formats.lmf.nodes import Node, feats

Verdict: TypeAlias = Literal["yes", "no", "unknown"]
_VERDICTS: dict[str, Verdict] = {"yes": "yes", "no": "no", "unknown": "unknown"}
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
# PANACEA does not mark which features are classes, and these hold small numbers too.
_NOT_A_CLASS = re.compile(r"(?i:.*(?:freq|frequency|number)|id|rank|order|domain|label|version|confidence)|.*I[Dd]")


def check_threshold(threshold: float) -> None:
    if not 0 <= threshold <= 1:
        raise SpejdError(Problem(f"the threshold must be from 0 to 1, not {threshold}"))


def filter_senses(entry: Node, threshold: float) -> None:
    """Replace each score in the entry's senses by its verdict."""
    senses = (node for node in entry.walk() if node.tag == "Sense")
    for sense in senses:
        for feature in sense.children_named("feat"):
            if _is_score(feature.att, feature.val):
                feature.attributes["val"] = _verdict(float(feature.val), threshold)


def _is_score(att: str, val: str) -> bool:
    return bool(_NUMBER.fullmatch(val)) and abs(float(val)) <= 1 and not _NOT_A_CLASS.fullmatch(att)


def _is_verdict(att: str, val: str) -> bool:
    return val in _VERDICTS and not _NOT_A_CLASS.fullmatch(att)


def _verdict(score: float, threshold: float) -> Verdict:
    if score == 0 or abs(score) < threshold:
        return "unknown"
    return "yes" if score > 0 else "no"


@dataclass(frozen=True)
class Classes:
    """The lexical classes of one sense of a word, such as "event" or "hum". In LMF it is a `Sense`.

    Attributes:
        scores: A classifier's score for each class, from -1 (surely not) to 1 (surely).
        verdicts: "yes", "no" or "unknown" for each class that has been decided.
        other: The sense's remaining features, as pairs of name and value.
        id: The element's id; empty if it has none.
    """

    scores: dict[str, float] = field(default_factory=dict)
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    other: tuple[tuple[str, str], ...] = ()
    id: str = ""

    def filtered(self, threshold: float) -> "Classes":
        """A copy with each score turned into a verdict.

        A score of `threshold` or more gives "yes", one of `-threshold` or less "no", and 0 or any between them
        "unknown". Raises `SpejdError` unless the threshold is from 0 to 1.
        """
        check_threshold(threshold)
        decided = {name: _verdict(score, threshold) for name, score in self.scores.items()}
        return Classes(verdicts=self.verdicts | decided, other=self.other, id=self.id)

    @classmethod
    def of(cls, sense: Node) -> Self:
        """The classes that a `Sense` element gives."""
        pairs = sense.feat_pairs()
        scores = {att: float(val) for att, val in pairs if _is_score(att, val)}
        verdicts = {att: _VERDICTS[val] for att, val in pairs if _is_verdict(att, val)}
        other = tuple((att, val) for att, val in pairs if att not in scores and att not in verdicts)
        return cls(scores, verdicts, other, sense.attributes.get("id", ""))

    def node(self) -> Node:
        """The `Sense` element for these classes."""
        pairs = (*self.other, *self.scores.items(), *self.verdicts.items())
        return Node("Sense", {"id": self.id} if self.id else {}, feats(pairs))
