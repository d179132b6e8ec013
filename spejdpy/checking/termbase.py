"""A glossary as `check` needs it: concepts with their Polish names, and with their terms in other languages."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from msgspec import Struct

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import Entry, Translation
from spejdpy.language.words import Words
from spejdpy.lexicon.concepts import FORBIDDEN, PREFERRED, status_of
from spejdpy.pipeline import cache
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.tags.features import FINITE_VERBS, UNKNOWN_TAG, Pos, pos_of

_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")
_SYNONYM_SEPARATOR = re.compile(r"[;|\n]| / |(?<=[a-z]{3})/(?=[a-z]{3}[^ ]*$)")
_MOST_WORDS_OF_A_SYNONYM = 3


class PolishName(Struct, eq=False):
    """One Polish way to name a concept: a term, or a `variant` of one.

    Attributes:
        concept: Its index in the termbase.
        forms: Each form with its tag.
        other_forms: Those that less likely analyses give.
        is_phrase: Whether it has no analysis that rules could match, as a menu's command has not.
    """

    lemma: str
    variant: str
    status: str
    concept: int
    forms: list[tuple[str, str]] = []
    other_forms: list[str] = []
    is_phrase: bool = False

    @property
    def text(self) -> str:
        return self.variant or self.lemma

    @property
    def is_verbal(self) -> bool:
        return bool(self.forms) and pos_of(self.forms[0][1]) == Pos.INFINITIVE

    @property
    def is_allowed(self) -> bool:
        return self.status != FORBIDDEN


class TermConcept(Struct, eq=False):
    names: list[PolishName] = []
    translations: list[Translation] = []

    @property
    def allowed(self) -> list[PolishName]:
        """The names that may be used, the preferred one first."""
        names = [name for name in self.names if name.is_allowed]
        return sorted(names, key=lambda name: (name.status != PREFERRED, bool(name.variant)))


def load_termbase(pipeline: Pipeline, source_column: str | None) -> list[TermConcept]:
    """The concepts of the glossaries that the pipeline was built from."""
    key = cache.key_of([b"termbase", ascii((pipeline.rules.keys, source_column)).encode()])
    concepts = cache.load(key, list[TermConcept])
    if concepts is None:
        from spejdpy.pipeline.building import Compilation

        files = [file for unit in pipeline.rules.files for file in unit]
        compilation = Compilation(files, pipeline.options)
        concepts = _concepts(compilation.read().entries, compilation.words, source_column)
        cache.store(key, concepts)
    return concepts


def _concepts(entries: Sequence[Entry], words: Words, source_column: str | None) -> list[TermConcept]:
    inflector = words.inflector(entries)
    columns = _source_columns(entries, source_column)
    numbers: dict[tuple[str, int | str], int] = {}
    concepts: list[TermConcept] = []
    names: dict[tuple[int, str, str], PolishName] = {}
    for entry in entries:
        if entry.helper or entry.is_whole_cell:
            continue
        number = numbers.setdefault((entry.file, entry.concept.number if entry.concept else entry.lemma), len(numbers))
        if number == len(concepts):
            concepts.append(TermConcept())
        concept, forms = concepts[number], inflector.forms(entry)
        known = [*concept.translations, *_translations(entry, columns.get(entry.file))]
        concept.translations = list(dict.fromkeys(known))
        if name := names.get((number, entry.lemma, entry.variant)):
            name.other_forms += [form.text for form in forms]
            continue
        name = PolishName(entry.lemma, entry.variant, status_of(entry.columns), number)
        name.forms = [(form.text, form.written_tag) for form in forms]
        name.is_phrase = not forms or forms[0].written_tag == UNKNOWN_TAG or _has_finite_verb(entry, words)
        names[number, entry.lemma, entry.variant] = name
        concept.names.append(name)
    return concepts


def _has_finite_verb(entry: Entry, words: Words) -> bool:
    readings = words.morphology.readings(entry.parts[0].text)
    return any(pos_of(tag) == Pos.IMPERATIVE for _, tag in readings) or any(
        (tags := words.morphology.readings(part.text)) and all(pos_of(tag) in FINITE_VERBS for _, tag in tags)
        for part in entry.parts
    )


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


def _translations(entry: Entry, column: str | None) -> Iterator[Translation]:
    given = entry.concept.translations if entry.concept else ()
    if column:
        given = tuple(Translation("", cell) for name, cell in entry.columns if name == column)
    for translation in given:
        yield from (Translation(translation.language, text, translation.status) for text in terms_in(translation.text))


def terms_in(cell: str) -> Iterator[str]:
    """The terms that a cell in another language lists.

    >>> list(terms_in("Export Credit Agency (ECA); to launch (verb), start"))
    ['Export Credit Agency', 'ECA', 'launch', 'start']
    """
    for listed in _SYNONYM_SEPARATOR.split(cell):
        bare = _BRACKETS.sub("", listed)
        pieces = bare.split(", ")
        is_list = all(len(piece.split()) <= _MOST_WORDS_OF_A_SYNONYM for piece in pieces) and " and " not in pieces[-1]
        for piece in pieces if is_list else [bare]:
            if term := piece.strip(" .:…").removeprefix("to "):
                yield term
        initials = "".join(word[0] for word in re.findall(r"\w+", bare)).upper()
        for remark in _BRACKETS.findall(listed):
            if remark.isupper() and re.search(".*".join(map(re.escape, remark)), initials):
                yield remark
