"""Prepositions of one word or several, and the cases that they govern."""

from collections.abc import Iterator, Sequence

from spejdpy.lexicon.analysis.agreement import GENITIVE, Mask, having
from spejdpy.lexicon.analysis.term_word import TermWord

_SECONDARY_BY_CASE = {
    "gen": "w trakcie, w czasie, w ciągu, w toku, w celu, w ramach, w razie, w przypadku, w wypadku, w wyniku, "
    "w sprawie, w imieniu, w obliczu, w świetle, w myśl, w pobliżu, w obrębie, w stosunku do, w odniesieniu do, "
    "w porównaniu do, w przeciwieństwie do, w zależności od, w odróżnieniu od, na podstawie, na mocy, na rzecz, "
    "na skutek, na temat, na wypadek, z powodu, z tytułu, z wyjątkiem, z okazji, za pomocą, za pośrednictwem, "
    "za sprawą, przy pomocy, przy użyciu, pod względem, pod wpływem, pod kątem, pod warunkiem, niezależnie od, "
    "stosownie do, co do, począwszy od",
    "acc": "ze względu na, bez względu na, z uwagi na, w oparciu o, w zamian za",
    "inst": "w związku z, w związku ze, zgodnie z, zgodnie ze, wraz z, wraz ze, razem z, w porównaniu z, łącznie z",
}
_SECONDARY = {
    tuple(preposition.split()): having(case)
    for case, prepositions in _SECONDARY_BY_CASE.items()
    for preposition in prepositions.split(", ")
}
_LENGTHS = sorted(set(map(len, _SECONDARY)))
_BEFORE_A_GENITIVE = (("im", "."), ("imienia",), ("ds", "."), ("pw", "."), ("wg",), ("śp", "."))
"""Words that work as prepositions inside a name. A patron stays in the genitive: `liceum im. Kopernika`."""
_FIRST_WORDS = frozenset(phrase[0] for phrase in (*_SECONDARY, *_BEFORE_A_GENITIVE))


def prepositions_at(words: Sequence[TermWord], start: int) -> Iterator[tuple[int, Mask]]:
    """Each preposition that starts here: how many words it has, and the combinations that may follow it."""
    first = words[start]
    if cases := [sense.tag.case for sense in first.senses if sense.tag.pos == "prep"]:
        yield 1, having(*cases)
    if first.text.lower() not in _FIRST_WORDS:
        return
    texts = tuple(word.text.lower() for word in words[start : start + _LENGTHS[-1]])
    for length in _LENGTHS:
        if len(texts) >= length and texts[:length] in _SECONDARY:
            yield length, _SECONDARY[texts[:length]]
    if start:
        yield from ((len(phrase), GENITIVE) for phrase in _BEFORE_A_GENITIVE if texts[: len(phrase)] == phrase)
