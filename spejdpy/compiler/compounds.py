"""Words made of several parts, such as `techniczno-ubezpieczeniowy`, which a corpus may keep as one token."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from msgspec.structs import replace

from spejdpy.lexicon.inflection import Inflector
from spejdpy.lexicon.model import HYPHENS, Entry, Part, frozen_parts, join_parts
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features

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
                else [
                    own for own, found in words.inflection(part).forms if found.number_and_case == tag.number_and_case
                ][:2]
                if part.lemma
                else [part.text]
                for part in run
            ]
            yield from (("".join(pieces), lemma, tag) for pieces in product(*choices))


def spelled_out(entries: list[Entry], words: Words) -> Iterator[Entry]:
    """An entry that inflects inside a word (`Białystok`, `Białegostoku`) becomes one frozen entry for each form."""
    inflector = Inflector(entries, words)
    for entry in entries:
        joints = (pair for pair in pairwise(entry.parts) if pair[1].glued and (pair[0].lemma or pair[1].lemma))
        if not any(before.text[-1].isalpha() and after.text[0].isalpha() for before, after in joints):
            yield entry
            continue
        cases: dict[tuple[str, Features], list[str]] = defaultdict(list)
        for text, tag in inflector.forms(entry):
            cases[text, tag._replace(case="")].append(tag.case)
        for (text, tag), own in cases.items():
            yield replace(entry, parts=tuple(frozen_parts(text)), features=tag._replace(case=".".join(own)))
