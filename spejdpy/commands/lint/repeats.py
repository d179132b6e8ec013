"""Entries that add nothing to another."""

from collections import defaultdict
from collections.abc import Iterator

from spejdpy.commands.lint.finding import DELETE_LINE, Finding, entry_finding
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Key, Terms
from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import Entry, Part, frozen_parts, pieces
from spejdpy.tags.features import Case, Features, Number, constants

MAX_COMPARED = 50
"""How many entries with the same words a plural is compared with."""


def duplicates(entries: list[Entry]) -> Iterator[Finding]:
    """Each entry with the lemma, parts and tag of an earlier one."""
    originals: dict[tuple[str, tuple[Part, ...], Features], Entry] = {}
    for entry in entries:
        original = originals.setdefault((entry.lemma, entry.parts, entry.features), entry)
        is_same_line = (entry.file, entry.line) == (original.file, original.line) and entry.cell != original.cell
        if original is entry or is_same_line or _are_homonyms(entry, original) or _have_other_ids(entry, original):
            continue
        message = f'"{entry.text}" repeats {_place_of(original, seen_from=entry)}'
        # Only a line of this file is sure to stay, and a deleted line must take nothing with it.
        is_all_of_its_line = entry.cell in (original.cell, entry.lemma) and entry.line != original.line
        if original.file == entry.file and is_all_of_its_line and entry.columns in ((), original.columns):
            yield entry_finding(entry, "duplicate", message, "delete it")._replace(fix=DELETE_LINE)
        else:
            yield entry_finding(entry, "duplicate", message, "merge the two")


def _have_other_ids(entry: Entry, other: Entry) -> bool:
    """Whether their rows are about different things of one name."""
    theirs = dict(other.columns)
    return any(theirs.get(name, cell) != cell and HEADERS.is_identifier(name, cell) for name, cell in entry.columns)


def _are_homonyms(entry: Entry, other: Entry) -> bool:
    """Whether their cells tell them apart: `zamek (w drzwiach)` and `zamek (budowla)`."""
    return entry.cell != other.cell and all(one.cell.startswith(f"{one.lemma} (") for one in (entry, other))


def redundant_plurals(entries: list[Entry], terms: Terms, keys: WordKeys) -> Iterator[Finding]:
    """Each plural entry that is already a form of an entry whose number is free."""
    main_entries = [entry for entry in entries if not entry.variant]
    singulars_by_words: dict[Key, list[Entry]] = defaultdict(list)
    for entry in main_entries:
        if not constants(entry.features.number):
            singulars_by_words[keys.of_all(entry.parts)].append(entry)
    for entry in main_entries:
        if entry.features.number != Number.PLURAL:
            continue
        for singular in singulars_by_words.get(keys.of_all(entry.parts), [])[:MAX_COMPARED]:
            if _is_plural_of(entry, singular, terms):
                message = f'"{entry.lemma}" is the plural of "{singular.lemma}" ({_place_of(singular, entry)})'
                suggestion = "delete it, unless the plural has a meaning of its own"
                yield entry_finding(entry, "redundant-plural", message, suggestion)
                break


def _is_plural_of(plural: Entry, singular: Entry, terms: Terms) -> bool:
    # A name is not the plural of a common noun, so the first letters must be the same, also in their case.
    if pieces(singular.lemma) == pieces(plural.lemma) or singular.lemma[0] != plural.lemma[0]:
        return False
    return (Number.PLURAL, Case.NOMINATIVE) in terms.slots(singular, frozen_parts(plural.text))


def _place_of(entry: Entry, seen_from: Entry) -> str:
    return f"line {entry.line}" if entry.file == seen_from.file else f"{entry.file}:{entry.line}"
