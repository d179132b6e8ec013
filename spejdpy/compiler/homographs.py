"""Entries that can match the very same tokens."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Key, Terms
from spejdpy.language.entries import Capitals, Entry, frozen_parts, pieces

MAX_COMPARED = 50


def tell_apart_by_case(entries: list[Entry]) -> list[Entry]:
    """Make an entry need its capitals if another has the same words with fewer: `Skarb Państwa`, `skarb państwa`."""

    def capitals(entry: Entry) -> int:
        return 0 if entry.lemma.islower() else sum(map(str.isupper, entry.lemma))

    fewest: dict[str, int] = {}
    for entry in entries:
        if not entry.variant:
            fewest[entry.lemma.lower()] = min(capitals(entry), fewest.get(entry.lemma.lower(), len(entry.lemma)))

    def needs_its_capitals(entry: Entry) -> bool:
        return not entry.variant and capitals(entry) > fewest[entry.lemma.lower()]

    return [replace(entry, capitals=Capitals.DISTINCTIVE) if needs_its_capitals(entry) else entry for entry in entries]


def base_forms_first(entries: list[Entry], terms: Terms, keys: WordKeys) -> Iterator[Entry]:
    """Copies of entries that match only their base form, where that is also a form of another entry.

    `fizyka` is also the genitive of `fizyk`, and the copy claims it.
    """
    alike: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        alike[keys.of_all(entry.parts)].append(entry)
    for group in alike.values():
        if len(group) == 1:
            continue
        for entry in group:
            if entry.variant or not any(part.lemma for part in entry.parts):
                continue
            others = (other for other in group[:MAX_COMPARED] if pieces(other.lemma) != pieces(entry.lemma))
            if any(terms.slots(other, frozen_parts(entry.text)) for other in others):
                yield replace(entry, exact_form=True)
