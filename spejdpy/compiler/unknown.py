"""Helper rules that give readings to the forms of a lexicon's words which an analyser leaves without any.

They cover words that Morfeusz lacks, and forms such as `Kennedy'ego` that a corpus may have split.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from spejdpy.compiler.spellings import NO_SPACE, tokens
from spejdpy.grammar.notes import note
from spejdpy.grammar.syntax import Addition, BuildWord, Rule, WordReadings
from spejdpy.lexicon.model import PIECE, Entry, fold
from spejdpy.lexicon.words import Words
from spejdpy.morphology.features import Features


def reading_rules(entries: Iterable[Entry], words: Words) -> Iterator[tuple[Rule, Entry]]:
    readings: dict[str, dict[tuple[str, Features], None]] = defaultdict(dict)
    sources: dict[str, Entry] = {}
    guessed = set()
    seen = set()
    for entry in entries:
        for part in entry.parts:
            if not part.lemma or part.nested or (part.lemma, part.features) in seen:
                continue
            seen.add((part.lemma, part.features))
            unknown = not words.is_recognised(part)
            for text, tag in words.inflection(part).forms:
                if unknown or not text.isalnum():
                    readings[fold(text)][part.lemma, tag] = None
                    sources.setdefault(fold(text), entry)
                    guessed.update([fold(text)] if unknown else [])
    for text in sorted(readings, key=lambda text: (-len(PIECE.findall(text)), text)):
        entry, packed = sources[text], _packed(readings[text])
        comments = (f" {' '.join(PurePath(entry.file).name.split())}:{entry.line}", *note(helper=True))
        if text in guessed:
            additions = tuple(Addition("add", tag, (lemma,), ("1",)) for lemma, tag in packed)
            yield Rule(f"form {text}", tokens([text], NO_SPACE), additions, comments=comments), entry
        if len(split := PIECE.findall(text)) > 1:
            word = BuildWord(tuple(WordReadings("", tag, (lemma,)) for lemma, tag in packed))
            yield Rule(f"split form {text}", tokens(split, NO_SPACE), (word,), comments=comments), entry


def _packed(readings: Iterable[tuple[str, Features]]) -> list[tuple[str, str]]:
    """Lemmas and tags, with tags that differ only in gender, and then only in case, joined by dots."""
    for attribute in ("gender", "case"):
        values: dict[tuple[str, Features], list[str]] = defaultdict(list)
        for lemma, tag in readings:
            values[lemma, tag._replace(**{attribute: ""})].append(getattr(tag, attribute))
        readings = [(lemma, tag._replace(**{attribute: ".".join(joined)})) for (lemma, tag), joined in values.items()]
    return [(lemma, str(tag)) for lemma, tag in readings]
