"""Deciding among the candidates of one hit, wherever it stands."""

from collections.abc import Sequence
from math import prod

from spejdpy.core.model import Form, Rival
from spejdpy.language.morphology import PLACE
from spejdpy.polish.context.disputes import Claim, Defeat, Dispute
from spejdpy.polish.context.model import ContextModel, Spot
from spejdpy.polish.context.senses import COMMON, OTHER_NAME

Spans = Sequence[tuple[int, int]]


class Doubt:
    """The disputes over those of a hit's tokens that tell its candidates apart, each under its token's number."""

    def __init__(self, candidates: Sequence[Rival], disputes: dict[int, Dispute], may_lose: bool) -> None:
        self._disputes = disputes
        self._may_lose = [may_lose and candidate.label.lone_word for candidate in candidates]
        written = candidates[0].form.orth
        self._is_as_listed = [written in (base, base.upper()) for base in (one.form.first_base for one in candidates)]
        self._may_be_a_heading = not written.isupper() or any(self._is_as_listed)

    def verdict(self, sentence: str, spans: Spans, earlier: Sequence[str]) -> tuple[int, ...]:
        """The numbers of the candidates that stand, the likeliest first. Equals keep their order."""
        odds = [one.odds(Spot(sentence, *spans[at], earlier, one.word)) for at, one in self._disputes.items()]
        numbers = range(len(self._may_lose))
        shares = [prod([of_token[number].share for of_token in odds]) for number in numbers]
        # A heading or a cell that is just the term gives nothing to doubt it by.
        if self._may_be_a_heading and not any(map(str.isalpha, sentence[: spans[0][0]] + sentence[spans[-1][1] :])):
            return tuple(sorted(numbers, key=lambda number: (not self._is_as_listed[number], -shares[number])))
        standing = [number for number in numbers if not self._may_lose[number] or odds[0][number].stands]
        return tuple(sorted(standing, key=lambda number: -shares[number]))

    def defeat(self, candidate: int, sentence: str, spans: Spans, earlier: Sequence[str]) -> Defeat:
        """Why a candidate that the verdict leaves out does not stand."""
        dispute = self._disputes[0]
        return dispute.defeat(Spot(sentence, *spans[0], earlier, dispute.word), candidate)


def doubt_about(candidates: Sequence[Rival], may_lose: bool, model: ContextModel) -> Doubt | None:
    """The doubt about a hit; None if no context can change it. Only a hit of one token `may_lose`."""
    disputes = {}
    for at, forms in enumerate(zip(*[candidate.of_tokens for candidate in candidates], strict=True)):
        if may_lose or len({frozenset(base for base, _ in form.live_readings()) for form in forms}) > 1:
            claims = [_claim(candidate, form) for candidate, form in zip(candidates, forms, strict=True)]
            disputes[at] = Dispute(model, forms[0].orth, claims)
    return Doubt(candidates, disputes, may_lose) if any(one.is_open for one in disputes.values()) else None


def _claim(candidate: Rival, token: Form) -> Claim:
    lemma, readings = candidate.form.first_base, tuple(token.live_readings())
    if len(candidate.of_tokens) > 1:
        return Claim(lemma, readings)
    if candidate.label.variant and readings:
        [(lemma, _), *_] = readings
    if candidate.label.name == PLACE:
        return Claim(lemma, readings, PLACE)
    # The grammars of earlier releases do not say which entries are names.
    is_name = lemma[:1].isupper() and token.orth[:1].isupper()
    return Claim(lemma, readings, OTHER_NAME if is_name else COMMON)
