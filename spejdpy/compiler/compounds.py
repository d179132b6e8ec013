"""Inflected words with a hyphen, such as `techniczno-ubezpieczeniowy`, which some corpora keep as one token."""

from collections.abc import Iterator
from itertools import product

from msgspec.structs import replace

from spejdpy.lexicon.model import HYPHENS, Entry, Part, join_parts
from spejdpy.lexicon.words import Words
from spejdpy.morphology.features import Features

JOINERS = tuple(HYPHENS + "'’")


def _runs(entry: Entry) -> list[list[Part]]:
    """The entry's parts, those of one such word together."""
    if not any(part.text in JOINERS for part in entry.parts):
        return []
    runs: list[list[Part]] = []
    for part in entry.parts:
        runs += [] if part.glued and runs and _is_wordlike(part) and _is_wordlike(runs[-1][-1]) else [[]]
        runs[-1].append(part)
    return [own for run in runs for own in ([run] if any(part.lemma for part in run) else [[part] for part in run])]


def _is_wordlike(part: Part) -> bool:
    return not part.nested and (not part.is_mark or part.text in JOINERS)


def _whole(run: list[Part]) -> Part:
    if len(run) == 1:
        return run[0]
    tag = next(part.features for part in run if part.lemma)
    return Part(join_parts(run), "".join(part.lemma or part.text for part in run), tag, glued=run[0].glued)


def as_whole_tokens(entry: Entry) -> list[Entry]:
    """The entry with each such word as one part, if it has any."""
    parts = tuple(map(_whole, _runs(entry)))
    return [replace(entry, parts=parts)] if 0 < len(parts) < len(entry.parts) else []


def compound_forms(entry: Entry, words: Words) -> Iterator[tuple[str, str, Features]]:
    """Each form of the entry's hyphenated words, with its lemma and tag."""
    for run in (run for run in _runs(entry) if len(run) > 1):
        lead, lemma = next(part for part in run if part.lemma), _whole(run).lemma
        for text, tag in words.inflection(lead).forms:
            choices = [
                [text]
                if part is lead
                else [own for own, found in words.inflection(part).forms if found[1:3] == tag[1:3]][:2]
                if part.lemma
                else [part.text]
                for part in run
            ]
            yield from (("".join(pieces), lemma, tag) for pieces in product(*choices))
