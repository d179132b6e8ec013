"""Words made of several parts, such as `techniczno-ubezpieczeniowy`, which a corpus may keep as one token."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise, product, starmap

from msgspec.structs import replace

from spejdpy.language.entries import COUNTED_CASE, HYPHENS, Entry, Part, frozen_parts, join_parts
from spejdpy.language.words import Words
from spejdpy.tags.features import Features

MOST_SPELLINGS_OF_A_PART = 2
JOINERS = frozenset(HYPHENS + "'’")


def _runs(entry: Entry) -> list[list[Part]]:
    """The entry's parts, with those of one inflecting compound together. Empty if it has no hyphen or apostrophe."""
    if JOINERS.isdisjoint([part.text for part in entry.parts]):
        return []
    words: list[list[Part]] = []
    for part in entry.parts:
        if words and part.glued and _is_wordlike(part) and _is_wordlike(words[-1][-1]):
            words[-1].append(part)
        else:
            words.append([part])
    runs: list[list[Part]] = []
    for word in words:
        runs += [word] if any(part.lemma for part in word) else [[part] for part in word]
    return runs


def _is_wordlike(part: Part) -> bool:
    return not part.nested and (not part.is_mark or part.text in JOINERS)


def _whole(run: list[Part]) -> Part:
    """The parts of a compound as one."""
    if len(run) == 1:
        return run[0]
    tag = next(part.features for part in run if part.lemma)
    return Part(join_parts(run), "".join(part.lemma or part.text for part in run), tag, glued=run[0].glued)


def as_whole_tokens(entry: Entry) -> list[Entry]:
    """The entry with each compound as one part, if it has any."""
    parts = tuple(map(_whole, _runs(entry)))
    return [replace(entry, parts=parts)] if 0 < len(parts) < len(entry.parts) else []


def compound_forms(entry: Entry, words: Words) -> Iterator[tuple[str, str, Features]]:
    """Each form of the entry's hyphenated words, with its lemma and tag."""
    for run in _runs(entry):
        if len(run) == 1:
            continue
        lead, lemma = next(part for part in run if part.lemma), _whole(run).lemma
        for text, tag in words.forms(lead):
            choices = [[text] if part is lead else _forms_beside(tag, part, words) for part in run]
            yield from (("".join(pieces), lemma, tag) for pieces in product(*choices))


def _forms_beside(lead: Features, part: Part, words: Words) -> list[str]:
    """How a further part of a compound is written when the leading one has these features."""
    if not part.lemma:
        return [part.text]
    forms = words.forms(part)
    return [text for text, tag in forms if tag.number_and_case == lead.number_and_case][:MOST_SPELLINGS_OF_A_PART]


def spelled_out(entries: list[Entry], words: Words) -> Iterator[Entry]:
    """The entries, with some replaced by one frozen entry for each form.

    These are the ones that inflect inside a word (`Białystok`, `Białegostoku`), and those with a numeral whose noun
    now agrees with it and now does not (`pięć sił`, `pięciu siłom`).
    """
    inflector = cache(lambda: words.inflector(entries))
    for entry in entries:
        is_counted = COUNTED_CASE in [part.features.case for part in entry.parts]
        if not is_counted and not any(starmap(_meet_inside_a_word, pairwise(entry.parts))):
            yield entry
            continue
        cases: dict[tuple[str, Features], list[str]] = defaultdict(list)
        for text, tag, _ in inflector().forms(entry):
            cases[text, tag._replace(case="")].append(tag.case)
        for (text, tag), its_cases in cases.items():
            yield replace(entry, parts=tuple(frozen_parts(text)), features=tag._replace(case=".".join(its_cases)))


def _meet_inside_a_word(before: Part, after: Part) -> bool:
    """Whether no space or mark stands between two parts of which one inflects."""
    return after.glued and bool(before.lemma or after.lemma) and before.text[-1].isalpha() and after.text[0].isalpha()
