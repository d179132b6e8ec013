"""A glossary as `check` needs it: concepts with their Polish names, and with their terms in other languages."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import Entry, Translation
from spejdpy.language.usage import ADJECTIVE, NOUN, VERB
from spejdpy.language.words import Words
from spejdpy.lexicon.concepts import FORBIDDEN, PREFERRED, status_of
from spejdpy.pipeline import cache
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.tags.features import FINITE_VERBS, MODIFIERS, UNKNOWN_TAG, Pos, pos_of

_PARTS_OF_SPEECH = {Pos.NOUN: NOUN, Pos.GERUND: NOUN, Pos.INFINITIVE: VERB, **dict.fromkeys(MODIFIERS, ADJECTIVE)}


class PolishName(Struct, eq=False, dict=True):
    """One Polish way to name a concept: a term, or a `variant` of one.

    Attributes:
        concept: Its index in the termbase.
        forms: Each form with its tag.
        is_phrase: Whether it has no analysis that rules could match, as a menu's command has not.
        part_of_speech: As the glossary states it, or else as its analysis has it; empty if neither tells.
        note: What the glossary says about it.
    """

    lemma: str
    variant: str
    status: str
    concept: int
    forms: list[tuple[str, str]] = []
    is_phrase: bool = False
    part_of_speech: str = ""
    note: str = ""

    @property
    def text(self) -> str:
        return self.variant or self.lemma

    @cached_property
    def spaced_forms(self) -> set[str]:
        """Its forms in lower case, each between two spaces."""
        return {f" {text.lower()} " for text, _ in self.forms}

    @property
    def is_verbal(self) -> bool:
        return bool(self.forms) and pos_of(self.forms[0][1]) == Pos.INFINITIVE

    @property
    def is_allowed(self) -> bool:
        return self.status != FORBIDDEN


class TermConcept(Struct, eq=False):
    """Its `translations` are whole cells, which only their own language can read."""

    names: list[PolishName] = []
    translations: list[Translation] = []

    @property
    def allowed(self) -> list[PolishName]:
        """The names that may be used, the preferred one first."""
        names = [name for name in self.names if name.is_allowed]
        return sorted(names, key=lambda name: (name.status != PREFERRED, bool(name.variant)))

    @property
    def parts_of_speech(self) -> set[str]:
        """Those of its allowed names; none if one of them can be anything."""
        found = {name.part_of_speech for name in self.names if name.is_allowed}
        return set() if "" in found else found


class Termbase(NamedTuple):
    """The concepts of some glossaries, and a `key` that changes with them."""

    concepts: list[TermConcept]
    key: str

    @property
    def names(self) -> list[PolishName]:
        return [name for concept in self.concepts for name in concept.names]


def part_of_speech_named(text: str) -> str:
    """The part of speech that a label names; empty if it names none that matters."""
    return next((name for name in (NOUN, VERB, ADJECTIVE) if HEADERS.has(name, text.strip().rstrip("."))), "")


def load_termbase(pipeline: Pipeline, source_column: str | None) -> Termbase:
    """The concepts of the glossaries that the pipeline was built from."""
    key = cache.key_of([b"termbase", ascii((pipeline.rules.keys, source_column)).encode()])
    concepts = cache.load(key, list[TermConcept])
    if concepts is None:
        from spejdpy.pipeline.building import Compilation

        files = [file for unit in pipeline.rules.files for file in unit]
        compilation = Compilation(files, pipeline.options)
        concepts = _concepts(compilation.read().entries, compilation.words, source_column)
        cache.store(key, concepts)
    return Termbase(concepts, key)


def _concepts(entries: Sequence[Entry], words: Words, source_column: str | None) -> list[TermConcept]:
    inflector = words.inflector(entries)
    columns = _source_columns(entries, source_column)
    numbers: dict[tuple[str, int | str], int] = {}
    concepts: list[TermConcept] = []
    named: set[tuple[int, str, str]] = set()
    for entry in entries:
        if entry.helper or entry.is_whole_cell:
            continue
        number = numbers.setdefault((entry.file, entry.concept.number if entry.concept else entry.lemma), len(numbers))
        if number == len(concepts):
            concepts.append(TermConcept())
        concept = concepts[number]
        known = [*concept.translations, *_translations(entry, columns.get(entry.file))]
        concept.translations = list(dict.fromkeys(known))
        if (number, entry.lemma, entry.variant) not in named:
            named.add((number, entry.lemma, entry.variant))
            forms = [(form.text, form.written_tag) for form in inflector.forms(entry)]
            concept.names.append(_name(entry, number, forms, words))
    return concepts


def _name(entry: Entry, concept: int, forms: list[tuple[str, str]], words: Words) -> PolishName:
    name = PolishName(entry.lemma, entry.variant, status_of(entry.columns), concept, forms)
    has_verb = _has_finite_verb(entry, words)
    name.is_phrase = not forms or forms[0][1] == UNKNOWN_TAG or has_verb
    stated = (part_of_speech_named(cell) for column, cell in entry.columns if HEADERS.has("part_of_speech", column))
    analysed = VERB if has_verb else "" if name.is_phrase else _PARTS_OF_SPEECH.get(entry.features.pos, "")
    name.part_of_speech = next(filter(None, stated), analysed)
    name.note = "; ".join(cell for column, cell in entry.columns if cell and HEADERS.has("note", column))
    return name


def _has_finite_verb(entry: Entry, words: Words) -> bool:
    """Whether some word can be nothing else. `tryb` is an imperative too, but `ustaw` is only likely to be one."""
    for position, part in enumerate(entry.parts):
        readings = list(words.analyses(part.text))
        is_lemma = any(base.lower() == part.text.lower() for base, _ in readings)
        is_command = not position and not is_lemma and any(tag.pos == Pos.IMPERATIVE for _, tag in readings)
        if is_command or (readings and all(tag.pos in FINITE_VERBS for _, tag in readings)):
            return True
    return False


def _source_columns(entries: Sequence[Entry], named: str | None) -> dict[str, str]:
    """For each file whose header names no language, the column with the terms of the other one."""
    filled: dict[str, Counter[str]] = {}
    for entry in entries:
        cells = (name for name, cell in entry.columns if any(map(str.isalpha, cell)))
        filled.setdefault(entry.file, Counter()).update(cells)
    if named:
        wanted = (named.casefold(), f"column {named}")
        chosen = {file: name for file, counts in filled.items() for name in counts if name.casefold() in wanted}
        if not chosen:
            listed = ", ".join(dict.fromkeys(name for counts in filled.values() for name in counts)) or "none"
            raise SpejdError(Problem(f'there is no column "{named}"; the other columns are: {listed}', entries[0].file))
        return chosen
    with_languages = {entry.file for entry in entries if entry.concept and entry.concept.translations}
    chosen = {}
    for file, counts in filled.items():
        candidates = list(filter(HEADERS.names_counterpart, counts))
        if candidates and file not in with_languages:
            chosen[file] = max(candidates, key=counts.__getitem__)
    return chosen


def _translations(entry: Entry, column: str | None) -> Sequence[Translation]:
    if column:
        return [Translation("", cell) for name, cell in entry.columns if name == column]
    return entry.concept.translations if entry.concept else ()
