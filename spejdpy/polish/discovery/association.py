"""How strongly the words of a phrase attract each other."""

from collections import Counter
from math import log

from spejdpy.core.model import Form
from spejdpy.polish.discovery.counting import Counts
from spejdpy.polish.discovery.merging import MergedPhrase


class Association:
    """Scores a phrase against the frequencies of its first and its last word."""

    def __init__(self, counts: Counts) -> None:
        self._tokens = counts.tokens
        self._lemmas: Counter[str] = Counter()
        for form, count in counts.forms.items():
            self._lemmas.update(dict.fromkeys(_lemmas_of(form), count))

    def of(self, phrase: MergedPhrase) -> float:
        forms = phrase.commonest.sightings.forms
        first, last = (
            max(phrase.count, *(self._lemmas[lemma] for lemma in _lemmas_of(form))) for form in (forms[0], forms[-1])
        )
        return log_likelihood(phrase.count, first, last, max(self._tokens, first + last - phrase.count))


def _lemmas_of(form: Form) -> set[str]:
    return {base.lower() for base, _ in form.live_readings()} or {form.orth.lower()}


def log_likelihood(both: int, first: int, second: int, total: int) -> float:
    """Dunning's G² for two events with these counts.

    >>> round(log_likelihood(10, 10, 10, 20), 2), log_likelihood(1, 10, 10, 100)
    (27.73, 0.0)
    """
    cells = (
        (both, first * second),
        (first - both, first * (total - second)),
        (second - both, (total - first) * second),
        (total - first - second + both, (total - first) * (total - second)),
    )
    return 2 * sum(seen * log(seen * total / margins) for seen, margins in cells if seen)
