"""The part of a cascade's index that calls for some terms' rules. A sentence without its words has none of them."""

from collections.abc import Callable, Collection, Iterator, Sequence

from spejdpy.core.memo import Memo
from spejdpy.engine.program import Program
from spejdpy.grammar.syntax import constant_base
from spejdpy.text.tokens import joined_runs

ANY_WORD = ""


def trigger_pairs(programs: Sequence[Program], lemmas: Collection[str]) -> dict[str, set[str]]:
    """For each word, those with which it calls for a rule that builds one of the lemmas."""
    pairs: dict[str, set[str]] = {}
    for program in programs:
        built = (map(constant_base, stored.rule.actions) for stored in program.unpacked())
        wanted = {number for number, bases in enumerate(built) if any(base in lemmas for base in bases)}
        for first, second, numbers in _filed(program):
            if not wanted.isdisjoint(numbers):
                # A nested term is no word of the text.
                words = [word for word in (first, second) if word and " " not in word and word not in program.consulted]
                first, second = [*words, ANY_WORD, ANY_WORD][:2]
                pairs.setdefault(first, set()).add(second)
    return pairs


def _filed(program: Program) -> Iterator[tuple[str, str, Collection[int]]]:
    yield ANY_WORD, ANY_WORD, [*program.scanned, *program.unindexed]
    yield from ((word, ANY_WORD, numbers) for word, numbers in program.singles.items())
    for table in (program.pairs, program.apart):
        yield from ((first, second, numbers) for first, row in table.items() for second, numbers in row.items())


class Triggers:
    """Tests sentences against `trigger_pairs`. `words_of` gives the orths and bases of a run."""

    def __init__(self, pairs: dict[str, set[str]], words_of: Callable[[str], frozenset[str]]) -> None:
        self._pairs = pairs
        known = frozenset(pairs).union(*pairs.values())
        self._words: Memo[str, frozenset[str]] = Memo(lambda run: words_of(run) & known)

    def are_in(self, sentence: str) -> bool:
        runs = [run[0] for run in joined_runs(sentence)] or sentence.split()
        present = {ANY_WORD}.union(*map(self._words.__getitem__, runs))
        return any(not present.isdisjoint(self._pairs[word]) for word in present & self._pairs.keys())
