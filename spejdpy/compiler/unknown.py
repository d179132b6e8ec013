"""Helper rules that give readings to the forms of a lexicon's words which an analyser leaves without any.

They cover words that Morfeusz lacks, and forms such as `Kennedy'ego` that a corpus may have split.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from spejdpy.compiler.compounds import compound_forms
from spejdpy.compiler.rules import source_comment
from spejdpy.compiler.spellings import NO_SPACE, any_of, tokens
from spejdpy.grammar.notes import note
from spejdpy.grammar.syntax import Addition, BuildWord, Condition, Item, Rule, TokenSpec, WordReadings
from spejdpy.language.entries import PIECE, Entry, fold
from spejdpy.language.words import Words
from spejdpy.tags.features import UNKNOWN_TAG, Features


class _Readings:
    """Readings by the form they belong to, and the first entry that needed each form."""

    def __init__(self) -> None:
        self._readings: dict[str, dict[tuple[str, Features], None]] = defaultdict(dict)
        self._sources: dict[str, Entry] = {}

    def add(self, text: str, lemma: str, tag: Features, entry: Entry) -> None:
        # An acronym keeps its capitals, or every "po" would get the readings of "PO".
        key = text if lemma.isupper() else fold(text)
        self._readings[key][lemma, tag] = None
        self._sources.setdefault(key, entry)

    def __iter__(self) -> Iterator[tuple[str, list[tuple[str, str]], Entry]]:
        for text in sorted(self._readings, key=lambda text: (-len(text), text)):
            yield text, _packed(self._readings[text]), self._sources[text]


def reading_rules(entries: Iterable[Entry], words: Words) -> Iterator[tuple[Rule, Entry]]:
    """The helper rules, each with the first entry that needs it. They must run before the terms' rules."""
    unknown, compounds, split = _Readings(), _Readings(), _Readings()
    seen = set()
    for entry in entries:
        for form in compound_forms(entry, words):
            compounds.add(*form, entry)
        for part in entry.parts:
            if not part.lemma or part.nested or (part.lemma, part.features) in seen:
                continue
            seen.add((part.lemma, part.features))
            is_unknown = not words.is_recognised(part)
            if not is_unknown and all(map(str.isalnum, words.outline(part).spellings)):
                continue
            for text, tag in words.forms(part):
                if is_unknown:
                    unknown.add(text, part.lemma, tag, entry)
                if not text.isalnum() or (is_unknown and len(words.morphology.split(text)) > 1):
                    split.add(text, part.lemma, tag, entry)
    yield from _adding_rules(unknown)
    yield from _adding_rules(compounds, Condition("pos", "~", UNKNOWN_TAG))
    yield from _joining_rules(split, words)


def _adding_rules(forms: _Readings, *only_if: Condition) -> Iterator[tuple[Rule, Entry]]:
    """Rules that give one token the readings of a form."""
    for text, readings, entry in forms:
        match = (Item(TokenSpec((any_of("orth", [text], _flags(text)), *only_if))),)
        additions = tuple(Addition("add", tag, (lemma,), ("1",)) for lemma, tag in readings)
        yield Rule(f"form {text}", match, additions, comments=_comments(entry)), entry


def _joining_rules(forms: _Readings, words: Words) -> Iterator[tuple[Rule, Entry]]:
    """Rules that join the tokens of a form into a word with its readings."""
    for text, readings, entry in forms:
        for pieces in _divisions(text, words):
            match = tokens(pieces, NO_SPACE, _flags(text))
            word = BuildWord(tuple(WordReadings("", tag, (lemma,)) for lemma, tag in readings))
            yield Rule(f"split form {text}", match, (word,), comments=_comments(entry)), entry


def _divisions(text: str, words: Words) -> list[list[str]]:
    """The rows of several tokens that a form may come as. Raw text keeps the ending of `O'Kelly'ego` on its word."""
    if text.isalnum():
        divisions = [[segment.orth for segment in words.morphology.split(text)]]
    else:
        pieces = PIECE.findall(text)
        divisions = [pieces, [*pieces[:-3], "".join(pieces[-3:])]] if text.count("'") > 1 else [pieces]
    return [division for division in divisions if len(division) > 1]


def _flags(text: str) -> str:
    """A form that has kept its capitals is matched only with them."""
    return "i" if text == fold(text) else ""


def _comments(entry: Entry) -> tuple[str, ...]:
    return source_comment(entry), *note(helper=True)


def _packed(readings: Iterable[tuple[str, Features]]) -> list[tuple[str, str]]:
    """Lemmas and tags, with tags that differ only in gender, and then only in case, joined by dots."""
    numbers: dict[str, int] = {}
    numbered = tuple([(numbers.setdefault(lemma, len(numbers)), tag) for lemma, tag in readings])
    lemmas = list(numbers)
    return [(lemmas[number], tag) for number, tag in _packed_by_number(numbered)]


@lru_cache(maxsize=2_000)
def _packed_by_number(readings: tuple[tuple[int, Features], ...]) -> list[tuple[int, str]]:
    """Packed readings with numbers in place of the lemmas, so that many words share the result."""
    for attribute in ("gender", "case"):
        values: dict[tuple[int, Features], list[str]] = defaultdict(list)
        for lemma, tag in readings:
            values[lemma, tag._replace(**{attribute: ""})].append(getattr(tag, attribute))
        readings = tuple(
            (lemma, tag._replace(**{attribute: ".".join(joined)})) for (lemma, tag), joined in values.items()
        )
    return [(lemma, str(tag)) for lemma, tag in readings]
