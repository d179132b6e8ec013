"""Recognised terms, with their places in the text."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

from spejdpy.core.memo import USUAL_LIMIT
from spejdpy.core.model import Columns, Entity, Group, Label, Place, Sentence, SyntacticWord, Token, walk


class ListedTerm(NamedTuple):
    """A term that the rules can find, with the place where a lexicon or a grammar gives it."""

    lemma: str
    file: str
    line: int
    columns: dict[str, str]


class Location(NamedTuple):
    """Where a person finds something. The fields are those of `Term`."""

    line: int = 0
    page: int = 0
    unit: str = ""
    source: str = ""


@dataclass(frozen=True, slots=True)
class Candidate:
    """A row of a glossary that a hit can stand for.

    Attributes:
        lemma: Its term.
        line: Its line in the glossary.
        columns: Its other columns, by name.
    """

    lemma: str
    line: int
    columns: dict[str, str] = field(default_factory=dict, hash=False)

    def __str__(self) -> str:
        return f"{self.lemma} ({', '.join([f'line {self.line}', *filter(None, self.columns.values())])})"


@dataclass(frozen=True, slots=True)
class Term:
    """One occurrence of a term.

    Attributes:
        start: Where it starts in the text, in code points.
        end: Where it ends, so that `text[start:end]` is its surface form.
        text: That surface form.
        lemma: Its base form.
        tags: The tags that it can have here.
        depth: 0 for an outermost term, 1 for one nested in it, and so on.
        rule: The name of the rule that built it.
        sentence: The number of its sentence in the document, from 0.
        variant: Which variant of the lemma matched; empty for the main form.
        columns: The glossary's other columns, by name. Where several rows have the lemma, their values are joined.
        group: The type, if a grammar built it as a group and not as a word.
        trace: In a traced run, the rule's line and the readings deleted inside the term.
        corrected: Whether it was found only because spelling was corrected.
        match: For a term that only `flexible` finds, how it differs from its entry: `coordinated`, `overlapping`,
            `gapped`, `swapped` or `number`.
        parts: For such a term, the start and end of each run of its own words.
        line: The line on which it starts, from 1; 0 where there are no lines, as in a corpus or a Word file.
        page: Its page in a PDF file, from 1.
        unit: Its translation unit, its subtitle, or its paragraph or note in a Word or ODT file.
        source: In a translation file, the unit's text in the other language.
        candidates: Every row that it can stand for, whole, the likeliest first.
    """

    start: int
    end: int
    text: str
    lemma: str
    tags: tuple[str, ...] = ()
    depth: int = 0
    rule: str = ""
    sentence: int = 0
    variant: str = ""
    columns: dict[str, str] = field(default_factory=dict, hash=False)
    group: str = ""
    trace: dict[str, object] | None = field(default=None, hash=False)
    corrected: bool = False
    match: tuple[str, ...] = ()
    parts: tuple[tuple[int, int], ...] = ()
    line: int = field(default=0, compare=False, repr=False)
    page: int = field(default=0, compare=False, repr=False)
    unit: str = field(default="", compare=False, repr=False)
    source: str = field(default="", compare=False, repr=False)
    candidates: tuple[Candidate, ...] = field(default=(), compare=False, repr=False)


@lru_cache(USUAL_LIMIT)
def candidates_of(*hits: tuple[str, Label]) -> tuple[Candidate, ...]:
    """The rows behind some lemmas, each with the label of the rule that found it. Rows that say the same are one."""
    lines: dict[tuple[str, Columns], int] = {}
    for lemma, label in hits:
        for line, columns in label.rows or ((label.line, label.columns),):
            lines.setdefault((lemma, columns), line)
    return tuple([Candidate(lemma, line, dict(columns)) for (lemma, columns), line in lines.items()])


def moved(term: Term, offset: int, sentence: int, line: int) -> Term:
    """A copy of a term, moved further on in a text. This is several times faster than `dataclasses.replace`."""
    start, end = term.start + offset, term.end + offset
    fixed = term.text, term.lemma, term.tags, term.depth, term.rule
    return Term(start, end, *fixed, sentence, term.variant, dict(term.columns), line=line, candidates=term.candidates)


class Passage(Struct):
    """A sentence's text and terms, a parent before the terms inside it.

    `gap` is the space before it, so the gaps and texts of a document's passages spell the document.
    Where that is a readable text taken out of a file, `placed` has the same terms as they stand in the file, and
    `location` is the passage's own.
    """

    doc: str | int
    number: int
    start: int
    text: str
    gap: str
    terms: list[Term]
    placed: list[Term] | None = None
    location: Location | None = None

    @property
    def reported(self) -> list[Term]:
        """The terms with the offsets, texts and places that the user is given."""
        return self.placed or self.terms


def lemmas_of(term: Term) -> list[str]:
    """Its own lemma, and those of the other entries that it can stand for."""
    return list(dict.fromkeys([term.lemma, *(candidate.lemma for candidate in term.candidates)]))


class TermExtent(Struct, gc=False):
    """A word or group that is a term, over the tokens from `first` up to `end`."""

    entity: SyntacticWord | Group
    first: int
    end: int
    depth: int


def term_extents(entities: list[Entity]) -> list[TermExtent]:
    """The terms among the entities, a parent before its content.

    A word's depth counts the words around it, and a group's counts groups too. Helpers count for nothing.
    """
    extents: list[TermExtent] = []

    def visit(content: list[Entity], position: int, words_around: int, all_around: int) -> int:
        for entity in content:
            if type(entity) is Token:
                position += 1
            elif not isinstance(entity, (SyntacticWord, Group)):
                continue
            elif entity.label.helper:
                position = visit(entity.children, position, words_around, all_around)
            else:
                is_word = isinstance(entity, SyntacticWord)
                extent = TermExtent(entity, position, position, words_around if is_word else all_around)
                extents.append(extent)
                position = extent.end = visit(entity.children, position, words_around + is_word, all_around + 1)
        return position

    visit(entities, 0, 0, 0)
    return [extent for extent in extents if extent.end > extent.first]


def terms_of(sentence: Sentence, place: Place, number: int = 0) -> list[Term]:
    """A `Term` for each of the sentence's `term_extents`. `number` is the sentence's in its document."""
    return [_term(extent, place, number, sentence.traced) for extent in term_extents(sentence.items)]


def _term(extent: TermExtent, place: Place, number: int, traced: bool) -> Term:
    entity = extent.entity
    start, end = place.spans[extent.first][0], place.spans[extent.end - 1][1]
    text, rivals = place.text[start:end], []
    if isinstance(entity, SyntacticWord):
        rivals = [(rival.form.first_base, rival.label) for rival in entity.rivals]
        readings = entity.form.live_readings()
        lemma, _ = (readings or entity.form.readings or [(text, "")])[0]
    else:
        readings = entity.synh.form.live_readings()
        lemma = entity.lemma or " ".join(text.split())
    return Term(
        start=place.start + start,
        end=place.start + end,
        text=text,
        lemma=lemma,
        tags=tuple(dict.fromkeys([tag for _, tag in readings])),
        depth=extent.depth,
        rule=entity.label.rule,
        sentence=number,
        variant=entity.label.variant,
        columns=dict(entity.label.columns),
        group=entity.type if isinstance(entity, Group) else "",
        trace=_trace(entity) if traced else None,
        corrected=entity.corrected,
        line=place.line_at(start),
        candidates=candidates_of((lemma, entity.label), *rivals),
    )


def _trace(entity: SyntacticWord | Group) -> dict[str, object]:
    deleted = []
    for form in [cell.form for cell in walk([entity]) if isinstance(cell, (Token, SyntacticWord))]:
        for cause in form.deletions():
            base, tag = form.readings[cause.reading]
            deleted.append({"text": form.orth, "base": base, "tag": tag, "rule": cause.rule, "line": cause.line})
    return {"line": entity.label.line, "deleted": deleted}


def excerpt(text: str, left: int, right: int, width: int) -> str:
    """A stretch on one line, with whole words from up to `width` characters on each side."""
    before, after = text[max(0, left - width) : left], text[right : right + width]
    if left > width:
        before = "…" + before.split(" ", 1)[-1]
    if right + width < len(text):
        after = after.rsplit(" ", 1)[0] + "…"
    return " ".join((before + text[left:right] + after).split())
