"""Nested terms that are not marked, have no entry, or have a tag that their words do not fit."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.commands.lint.finding import Finding, about
from spejdpy.commands.lint.notations import Line
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Slots, Terms, UnmarkedTerms
from spejdpy.core.errors import did_you_mean
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.model import Entry, Part, frozen_parts, join_parts, pieces
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import MODIFIERS, NOUNS, Features, allows


class Nesting:
    def __init__(self, entries: list[Entry], terms: Terms, words: Words) -> None:
        self._terms, self._words = terms, words
        phrases = [entry for entry in entries if not entry.variant and " " in entry.lemma]
        self._by_opening: dict[str, list[str]] = defaultdict(list)
        """Lemmas that differ only in an ending, as the slip "polityka fiskalny" does from its term."""
        for entry in phrases:
            self._by_opening[entry.lemma[:-2]].append(entry.lemma)
        self._unmarked = UnmarkedTerms(phrases, terms, WordKeys(entries, words))

    def findings(self, entry: Entry, line: Line) -> Iterator[Finding]:
        for part in entry.parts:
            if part.nested:
                yield from self._marked(entry, part, line)
        rest = list(entry.parts)
        for part in self._unmarked.nest(entry).parts:
            width = next(n for n in range(1, len(rest) + 1) if join_parts(rest[:n]) == part.text)
            if width > 1 and not self._runs_on(rest, width):
                yield self._not_marked(entry, rest[:width], part, line)
            del rest[:width]

    def _tags(self, part: Part) -> list[Features]:
        return [tag for _, tag in self._words.analyses(part.text)]

    def _runs_on(self, parts: list[Part], width: int) -> bool:
        """In "wskaźnik szkodowości losowej", the last word belongs to "szkodowości" alone."""
        if width == len(parts) or parts[width].inflects or parts[width - 1].inflects:
            return False
        if all(part.text[0].isupper() and not part.nested for part in parts[width - 1 : width + 1]):
            return True  # A name goes on: "przystanek Osiedle Derby".
        nouns = {tag.agreement for tag in self._tags(parts[width - 1]) if tag.pos in NOUNS}
        following = [tag for tag in self._tags(parts[width]) if parts[width].text.islower()]
        return (
            bool(nouns)
            and not any(tag.pos == "prep" for tag in following)
            and any(
                tag.agreement in nouns if tag.pos in MODIFIERS else tag.pos in NOUNS and tag.case == "gen"
                for tag in following
            )
        )

    def _slots(self, part: Part) -> Slots:
        listed = self._terms.variants.get(pieces(part.lemma), [])
        return {slot for inner in listed for slot in self._terms.slots(inner, frozen_parts(part.text))}

    def _marked(self, entry: Entry, part: Part, line: Line) -> Iterator[Finding]:
        tag = part.features
        if not self._terms.variants.get(pieces(part.lemma)):
            guess = analyse_term(part.lemma, self._words)[0]
            added = "" if guess.features == LITERAL else f"add: {line.line_for(guess)}"
            alike = self._by_opening.get(part.lemma[:-2], [])
            suggestion = did_you_mean(part.lemma, alike) or added
            yield about(entry, "missing-nested", f'the nested term "{part.lemma}" has no entry', suggestion)
        elif tag.case and not entry.variant and (slots := self._slots(part)):
            case = "nom" if part.inflects else tag.case
            if not any(allows(tag.number, slot[0]) and allows(case, slot[1]) for slot in slots):
                number, case = _likeliest(slots, case)
                right = replace(
                    part,
                    features=tag._replace(number=number, case=tag.case if part.inflects and case == "nom" else case),
                )
                message = f'"{part.text}" is {number}:{case}, which does not fit {tag}'
                suggestion = line.corrected(entry, [part], right) if right != part else ""
                yield about(entry, "wrong-tag", message, suggestion)

    def _not_marked(self, entry: Entry, old: list[Part], part: Part, line: Line) -> Finding:
        inner = self._terms.variants[pieces(part.lemma)][0]
        certain = bool(part.features.case)
        if not certain and (slots := self._slots(part)):
            before = entry.parts[: entry.parts.index(old[0])][-1:]
            governed = {tag.case for word in before for tag in self._tags(word) if tag.pos == "prep"}
            slots = {slot for slot in slots if slot[1] in governed} or slots
            number, case = _likeliest(slots, "gen")
            part = replace(part, features=Features(inner.features.pos, number, case, inner.features.gender))
            certain = len(slots) == 1
        suggestion = line.corrected(entry, old, part, regraph=True) if part.features.case else ""
        message = f'"{part.text}" is the term "{part.lemma}", but is not in braces'
        safe = certain and not entry.repairs and not entry.variant and line.spells_lemma(suggestion, self._words)
        return about(entry, "unmarked-nested", message, suggestion, safe=safe)


def _likeliest(slots: Slots, case: str) -> tuple[str, str]:
    return min(slots, key=lambda slot: (slot[1] != case, slot[1] != "gen", slot[1] == "voc", slot[0] != "sg", slot))
