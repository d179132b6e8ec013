"""From entries back to plain terms, for the writers of glossaries."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import LITERAL, Capitals, Concept, Entry, Translation
from spejdpy.language.words import Words
from spejdpy.lexicon.capitals import analyse_ignoring_capitals
from spejdpy.lexicon.concepts import is_forbidden_column, translations_in
from spejdpy.lexicon.formats.glossary.roles import is_case_column
from spejdpy.lexicon.formats.glossary.rows import NamedCells
from spejdpy.lexicon.formats.glossary.variants import is_variants_column
from spejdpy.lexicon.formats.losses import CHANGED_ANALYSES, shape_of
from spejdpy.lexicon.model import TermLexicon
from spejdpy.tags.features import Pos

_RowKey = tuple[str, NamedCells, Concept | None]


@dataclass
class PlainTerm:
    """A row of a glossary that is being written. `part_of_speech` is a value of TBX's."""

    lemma: str
    columns: dict[str, str]
    part_of_speech: str
    concept: Concept | None = None
    variants: list["PlainTerm"] = field(default_factory=list)

    @property
    def translations(self) -> tuple[Translation, ...]:
        if self.concept:
            return self.concept.translations
        return tuple(translations_in(self.columns.items(), {name: HEADERS.language_of(name) for name in self.columns}))


def plain_terms(lexicon: TermLexicon, words: Words) -> tuple[list[PlainTerm], Counter[str]]:
    """The rows of a glossary, and what they lose."""
    entries = [entry for entry in lexicon.entries if not entry.is_whole_cell]
    terms = _terms_without_variants(entries, words)
    first_by_lemma = {term.lemma: term for term in reversed(terms.values())}
    first_by_concept = {(term.lemma, term.concept): term for term in reversed(terms.values())}
    losses: Counter[str] = Counter()
    for entry in entries:
        text = entry.text if entry.variant else entry.lemma
        of_same_row = terms.get(_row_key(entry))
        if entry.concept and not of_same_row:
            of_same_row = first_by_concept.get((entry.lemma, entry.concept))
        term = of_same_row or first_by_lemma[entry.lemma]
        if text != term.lemma and all(text != variant.lemma for variant in term.variants):
            columns = _kept_columns(entry) if of_same_row else term.columns
            term.variants.append(PlainTerm(text, columns, term.part_of_speech, term.concept))
        losses["columns of variants"] += int(bool(entry.columns) and of_same_row is None)
        if any(part.nested for part in entry.parts):
            losses["marks of nested terms"] += 1
        elif shape_of(entry) not in map(shape_of, _read_back(text, words)):
            losses[CHANGED_ANALYSES] += 1
    losses["marks that capitals are required"] = len({entry.lemma for entry in entries if _is_kept_by_flag(entry)})
    return list(terms.values()), losses


def by_concept(terms: list[PlainTerm]) -> list[list[PlainTerm]]:
    """The terms in groups of synonyms."""
    groups: dict[Concept | int, list[PlainTerm]] = {}
    for position, term in enumerate(terms):
        groups.setdefault(term.concept or position, []).append(term)
    return list(groups.values())


def _read_back(text: str, words: Words) -> Iterator[Entry]:
    """The text's analyses, whichever way its capitals will be judged."""
    yield from words.analyse(text)
    yield from analyse_ignoring_capitals(text, words)


def _is_kept_by_flag(entry: Entry) -> bool:
    """A column that asks for the capitals is written, but `--case keep` is not."""
    is_required = entry.capitals is Capitals.REQUIRED and not entry.name
    return is_required and not any(is_case_column(name) for name, _ in entry.columns)


def _row_key(entry: Entry) -> _RowKey:
    return entry.lemma, entry.columns, entry.concept


def _terms_without_variants(entries: list[Entry], words: Words) -> dict[_RowKey, PlainTerm]:
    """The rows, with homonyms kept apart. A variant has one only if it has no main entry."""
    spelt = {entry.lemma for entry in entries if not entry.variant}
    terms: dict[_RowKey, PlainTerm] = {}
    for entry in entries:
        if (not entry.variant or entry.lemma not in spelt) and _row_key(entry) not in terms:
            term = PlainTerm(entry.lemma, _kept_columns(entry), _part_of_speech(entry, words), entry.concept)
            terms[_row_key(entry)] = term
    return terms


def _kept_columns(entry: Entry) -> dict[str, str]:
    """The columns, but for those whose terms have become entries of their own."""
    return {
        name: cell
        for name, cell in entry.columns
        if not is_variants_column(name) and not (entry.concept and is_forbidden_column(name))
    }


def _part_of_speech(entry: Entry, words: Words) -> str:
    if entry.features != LITERAL:
        return {Pos.NOUN: "noun", Pos.GERUND: "noun", Pos.ADJECTIVE: "adjective", Pos.INFINITIVE: "verb"}.get(
            entry.features.pos, "other"
        )
    classes = {tag.pos for _, tag in words.analyses(entry.parts[0].text)}
    return "verb" if Pos.INFINITIVE in classes else "other"
