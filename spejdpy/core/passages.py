"""All the terms of a sentence: those in its tree, and those that stand off from it."""

from collections.abc import Iterator
from dataclasses import replace

from spejdpy.core.joining import place_of
from spejdpy.core.model import MarkedTerm, Place, Sentence, Token, walk
from spejdpy.core.terms import Passage, Term, candidates_of, terms_of

OVERLAPPING = "overlapping"
"""How a marked term differs if its rule names no manner: it stands as its entry does, and yet is not in the tree."""


def passage_of(sentence: Sentence, doc: str | int, number: int, offset: int = 0) -> Passage:
    """The sentence's text and terms. `offset` is where the previous sentence of a corpus ended."""
    place = place_of(sentence, offset)
    # A corpus may come with terms, but raw text has only those that rules have built.
    may_have_terms = sentence.changed or not sentence.place
    terms = terms_of(sentence, place, number) if may_have_terms else []
    return Passage(doc, number, place.start, place.text, place.gap, _with_marked_terms(terms, sentence, place, number))


def _with_marked_terms(in_tree: list[Term], sentence: Sentence, place: Place, number: int) -> list[Term]:
    """The tree's terms and the marked ones, in order of position.

    A marked term is left out if one in the tree has just its words. If an earlier marked one has, it is its candidate.
    """
    if not sentence.marked:
        return in_tree
    positions = {
        token: index for index, token in enumerate(item for item in walk(sentence.items) if type(item) is Token)
    }
    taken: set[tuple[tuple[int, int], ...]] = {((term.start, term.end),) for term in in_tree}
    alike: dict[tuple[int, ...], list[MarkedTerm]] = {}
    for mark in sentence.marked:
        alike.setdefault(tuple(sorted({positions[token] for token in mark.tokens})), []).append(mark)
    terms = (_term(marks, list(its_positions), place, number) for its_positions, marks in alike.items())
    marked = [term for term in terms if term.parts not in taken]
    # The sort is stable, so a parent stays before the terms inside it.
    return sorted([*in_tree, *sorted(marked, key=lambda term: -term.end)], key=lambda term: term.start)


def _term(marks: list[MarkedTerm], positions: list[int], place: Place, number: int) -> Term:
    parts = tuple(
        (place.start + place.spans[first][0], place.start + place.spans[last][1]) for first, last in _runs(positions)
    )
    mark = marks[0]
    start, end, label = parts[0][0], parts[-1][1], mark.label
    text = place.text[start - place.start : end - place.start]
    term = Term(start, end, text, mark.lemma, mark.tags, 0, label.rule, number, label.variant, dict(label.columns))
    line, candidates = place.line_at(start - place.start), candidates_of(*[(one.lemma, one.label) for one in marks])
    return replace(term, match=mark.manners or (OVERLAPPING,), parts=parts, line=line, candidates=candidates)


def _runs(positions: list[int]) -> Iterator[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    first = positions[0]
    for position, following in zip(positions, [*positions[1:], -1], strict=True):
        if following != position + 1:
            yield first, position
            first = following
