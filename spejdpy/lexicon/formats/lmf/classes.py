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


def score_of(att: str, val: str) -> float | None:
    is_score = _NUMBER.fullmatch(val) and abs(float(val)) <= 1 and not _NOT_A_CLASS.fullmatch(att)
    return float(val) if is_score else None


def check_threshold(threshold: float) -> None:
    if not 0 <= threshold <= 1:
        raise SpejdError(Problem(f"the threshold must be from 0 to 1, not {threshold}"))


def verdict(score: float, threshold: float) -> Verdict:
    return "unknown" if not score or abs(score) < threshold else "yes" if score > 0 else "no"


def filter_senses(entry: Node, threshold: float) -> None:
    for own in (own for sense in entry.walk() if sense.tag == "Sense" for own in sense.all("feat")):
        if (score := score_of(own.attributes.get("att", ""), own.attributes.get("val", ""))) is not None:
            own.attributes["val"] = verdict(score, threshold)


@dataclass(frozen=True)
class Classes:
    """The classes of one sense: `scores` from -1 to 1, or `verdicts`. `other` has its other features."""

    scores: dict[str, float] = field(default_factory=dict)
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    other: tuple[tuple[str, str], ...] = ()
    id: str = ""

    def filtered(self, threshold: float) -> "Classes":
        """A score nearer to 0 than the threshold becomes "unknown"."""
        check_threshold(threshold)
        verdicts = {name: verdict(score, threshold) for name, score in self.scores.items()}
        return Classes({}, self.verdicts | verdicts, self.other, self.id)

    @classmethod
    def of(cls, sense: Node) -> Self:
        pairs = sense.pairs()
        scores = {att: score for att, val in pairs if (score := score_of(att, val)) is not None}
        verdicts = {att: _VERDICTS[val] for att, val in pairs if val in _VERDICTS and not _NOT_A_CLASS.fullmatch(att)}
        other = tuple(pair for pair in pairs if pair[0] not in scores and pair[0] not in verdicts)
        return cls(scores, verdicts, other, sense.attributes.get("id", ""))

    def node(self) -> Node:
        pairs = (*self.other, *self.scores.items(), *self.verdicts.items())
        return Node("Sense", {"id": self.id} if self.id else {}, feats(pairs))
