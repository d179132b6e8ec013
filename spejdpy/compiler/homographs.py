"""Entries that can match the very same tokens."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Key, Terms
from spejdpy.lexicon.model import Entry, frozen_parts, pieces

MAX_COMPARED = 50


def tell_apart_by_case(entries: list[Entry]) -> list[Entry]:
    """Of `Skarb Państwa` and `skarb państwa`, the one with more capitals needs them and the other takes the rest."""

    def capitals(entry: Entry) -> int:
        return sum(map(str.isupper, entry.lemma))

    fewest: dict[str, int] = {}
    for entry in entries:
        if not entry.variant:
            fewest[entry.lemma.lower()] = min(capitals(entry), fewest.get(entry.lemma.lower(), len(entry.lemma)))
    return [
        replace(entry, exact_case=True)
        if not entry.variant and capitals(entry) > fewest[entry.lemma.lower()]
        else entry
        for entry in entries
    ]


def base_forms_first(entries: list[Entry], terms: Terms, keys: WordKeys) -> Iterator[Entry]:
    """`fizyka` is also the genitive of `fizyk`. A copy of the entry that matches only its base form claims that."""
    alike: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        alike[keys.of_all(entry.parts)].append(entry)
    for group in (group for group in alike.values() if len(group) > 1):
        for entry in (entry for entry in group if not entry.variant and any(part.lemma for part in entry.parts)):
            others = (other for other in group[:MAX_COMPARED] if pieces(other.lemma) != pieces(entry.lemma))
            if any(terms.slots(other, frozen_parts(entry.text)) for other in others):
                yield replace(entry, exact_form=True)
