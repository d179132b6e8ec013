"""Nested terms that are not marked, have no entry, or have a tag that their words do not fit."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.commands.lint.finding import Finding, entry_finding
from spejdpy.commands.lint.notations import WrittenLine
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Slots, Terms
from spejdpy.compiler.unmarked import UnmarkedTerms
from spejdpy.core.errors import did_you_mean
from spejdpy.language.entries import LITERAL, Entry, Part, frozen_parts, join_parts, pieces
from spejdpy.language.words import Words
from spejdpy.tags.features import MODIFIERS, NOUNS, Case, Features, Number, Pos, allows

_ENDING_LETTERS = 2


class NestingCheck:
    """Checks the terms inside an entry against the whole lexicon."""

    def __init__(self, entries: list[Entry], terms: Terms, words: Words) -> None:
        self._terms = terms
        self._words = words
        phrases = [entry for entry in entries if not entry.variant and " " in entry.lemma]
        self._lemmas_by_opening: dict[str, list[str]] = defaultdict(list)
        """Lemmas that differ only in an ending, as the slip "polityka fiskalny" does from its term."""
        for entry in phrases:
            self._lemmas_by_opening[entry.lemma[:-_ENDING_LETTERS]].append(entry.lemma)
        self._unmarked = UnmarkedTerms(phrases, terms, WordKeys(entries, words), words)

    def findings(self, entry: Entry, line: WrittenLine) -> Iterator[Finding]:
        yield from self._in_braces(entry, line)
        yield from self._without_braces(entry, line)

    def _in_braces(self, entry: Entry, line: WrittenLine) -> Iterator[Finding]:
        for part in entry.parts:
            if not part.nested:
                continue
            if not self._entries_of(part):
                yield self._missing_entry(entry, part, line)
            elif part.features.case and not entry.variant:
                yield from self._wrong_tag(entry, part, line)

    def _missing_entry(self, entry: Entry, part: Part, line: WrittenLine) -> Finding:
        suggestion = did_you_mean(part.lemma, self._lemmas_by_opening.get(part.lemma[:-_ENDING_LETTERS], []))
        if not suggestion:
            guess = self._words.analyse(part.lemma)[0]
            if guess.features != LITERAL:
                suggestion = f"add: {line.line_for(guess)}"
        return entry_finding(entry, "missing-nested", f'the nested term "{part.lemma}" has no entry', suggestion)

    def _wrong_tag(self, entry: Entry, part: Part, line: WrittenLine) -> Iterator[Finding]:
        tag = part.features
        base_case = Case.NOMINATIVE if part.inflects else tag.case
        slots = self._slots_of(part)
        if not slots or any(allows(tag.number, number) and allows(base_case, case) for number, case in slots):
            return
        number, case = _likeliest(slots, base_case)
        still_inflects = part.inflects and case == Case.NOMINATIVE
        corrected = replace(part, features=tag._replace(number=number, case=tag.case if still_inflects else case))
        suggestion = line.corrected(entry, [part], corrected) if corrected != part else ""
        message = f'"{part.text}" is {number}:{case}, which does not fit {tag}'
        yield entry_finding(entry, "wrong-tag", message, suggestion)

    def _without_braces(self, entry: Entry, line: WrittenLine) -> Iterator[Finding]:
        """The terms that the compiler would find in the entry by itself."""
        remaining = list(entry.parts)
        for part in self._unmarked.versions(entry)[-1].parts:
            width = _count_spelling(part.text, remaining)
            covered, remaining = remaining[:width], remaining[width:]
            if width == 1 or (remaining and self._continues(covered[-1], remaining[0])):
                continue
            yield self._unmarked_term(entry, covered, part, line)

    def _continues(self, last: Part, following: Part) -> bool:
        """Whether the word after a term depends on its last word alone, as in "wskaźnik szkodowości losowej"."""
        if last.inflects or following.inflects:
            return False
        if all(part.text[0].isupper() and not part.nested for part in (last, following)):
            return True  # A name goes on: "przystanek Osiedle Derby".
        noun_agreements = {tag.agreement for tag in self._tags_of(last) if tag.pos in NOUNS}
        if not noun_agreements or not following.text.islower():
            return False
        tags = self._tags_of(following)
        may_be_preposition = any(tag.pos == Pos.PREPOSITION for tag in tags)
        may_agree = any(tag.pos in MODIFIERS and tag.agreement in noun_agreements for tag in tags)
        may_be_genitive = any(tag.pos in NOUNS and tag.case == Case.GENITIVE for tag in tags)
        return not may_be_preposition and (may_agree or may_be_genitive)

    def _unmarked_term(self, entry: Entry, covered: list[Part], nested: Part, line: WrittenLine) -> Finding:
        """The finding for the parts `covered`, which should be the one part `nested`."""
        is_certain = bool(nested.features.case)
        if not is_certain and (slots := self._slots_of(nested)):
            governed = self._cases_governed_before(covered[0], entry)
            slots = {(number, case) for number, case in slots if case in governed} or slots
            number, case = _likeliest(slots, Case.GENITIVE)
            inner = self._entries_of(nested)[0].features
            nested = replace(nested, features=Features(inner.pos, number, case, inner.gender))
            is_certain = len(slots) == 1
        suggestion = line.corrected(entry, covered, nested, regraph=True) if nested.features.case else ""
        message = f'"{nested.text}" is the term "{nested.lemma}", but is not in braces'
        safe = is_certain and not entry.repairs and not entry.variant and line.spells_lemma(suggestion, self._words)
        return entry_finding(entry, "unmarked-nested", message, suggestion, safe=safe)

    def _cases_governed_before(self, part: Part, entry: Entry) -> set[str]:
        """The cases that the word before the part takes, if it is a preposition."""
        position = entry.parts.index(part)
        if position == 0:
            return set()
        return {tag.case for tag in self._tags_of(entry.parts[position - 1]) if tag.pos == Pos.PREPOSITION}

    def _tags_of(self, word: Part) -> list[Features]:
        return [tag for _, tag in self._words.analyses(word.text)]

    def _entries_of(self, nested: Part) -> list[Entry]:
        return self._terms.variants.get(pieces(nested.lemma), [])

    def _slots_of(self, nested: Part) -> Slots:
        """The numbers and cases in which a nested term reads as its text."""
        text = frozen_parts(nested.text)
        return {slot for inner in self._entries_of(nested) for slot in self._terms.slots(inner, text)}


def _count_spelling(text: str, parts: list[Part]) -> int:
    """How many of the parts, from the first, spell the text."""
    wanted = text.lstrip()  # As `join_parts` has it. A word can start with an escaped space.
    return next(count for count in range(1, len(parts) + 1) if join_parts(parts[:count]) == wanted)


def _likeliest(slots: Slots, expected_case: str) -> tuple[str, str]:
    """The number and case to suggest: the expected case, else the genitive, and the vocative last; singular first."""

    def unlikeliness(slot: tuple[str, str]) -> tuple[bool, ...]:
        number, case = slot
        return case != expected_case, case != Case.GENITIVE, case == Case.VOCATIVE, number != Number.SINGULAR

    return min(sorted(slots), key=unlikeliness)
