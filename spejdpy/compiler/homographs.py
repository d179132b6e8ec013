"""Entries that can match the very same tokens."""

from msgspec.structs import replace

from spejdpy.language.entries import Capitals, Entry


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
