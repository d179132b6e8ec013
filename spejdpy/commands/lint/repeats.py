"""Entries that add nothing to another."""

from collections import defaultdict
from collections.abc import Iterator

from spejdpy.commands.lint.finding import Finding, about
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Key, Terms
from spejdpy.lexicon.model import Entry, frozen_parts, pieces
from spejdpy.tags.features import constants

MAX_COMPARED = 50


def _place(other: Entry, entry: Entry) -> str:
    return f"line {other.line}" if other.file == entry.file else f"{other.file}:{other.line}"


def duplicates(entries: list[Entry]) -> Iterator[Finding]:
    first: dict[object, Entry] = {}
    for entry in entries:
        other = first.setdefault((entry.lemma, entry.parts, entry.features), entry)
        if other is not entry:
            # Only a line of this file is sure to stay, and a deleted line must take nothing with it.
            safe = other.file == entry.file and entry.columns in ((), other.columns)
            message = f'"{entry.text}" repeats {_place(other, entry)}'
            finding = about(entry, "duplicate", message, "delete it" if safe else "merge the two")
            yield finding._replace(fix="") if safe else finding


def redundant_plurals(entries: list[Entry], terms: Terms, keys: WordKeys) -> Iterator[Finding]:
    singulars: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        if not entry.variant and not constants(entry.features.number):
            singulars[keys.of_all(entry.parts)].append(entry)
    for entry in entries:
        if entry.features.number != "pl" or entry.variant:
            continue
        for other in singulars.get(keys.of_all(entry.parts), [])[:MAX_COMPARED]:
            # A name is not the plural of a common noun.
            distinct = pieces(other.lemma) != pieces(entry.lemma) and other.lemma[0] == entry.lemma[0]
            if distinct and ("pl", "nom") in terms.slots(other, frozen_parts(entry.text)):
                message = f'"{entry.lemma}" is the plural of "{other.lemma}" ({_place(other, entry)})'
                yield about(entry, "redundant-plural", message, "delete it, unless the plural has a meaning of its own")
                break
