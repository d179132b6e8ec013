"""Running a row of `Term:` rules, whose matches compete.

Every rule is matched on the untouched sentence, so no rule can change what another matches. Of two matches that cross,
the longer wins, and then the left one. A match inside a winner is nested in it; one of the same tokens is its rival.
"""

from collections.abc import Callable, Iterator
from itertools import groupby
from operator import attrgetter
from typing import TypeAlias

from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Mark, MarkedTerm, Rival, SyntacticWord, Token, leaves
from spejdpy.engine.actions import Firing, depth_around
from spejdpy.engine.compiled_rule import CompiledRule
from spejdpy.engine.matcher import Bounds

Fire: TypeAlias = Callable[[int, list[Entity], Bounds], Firing]
"""Runs the actions of the rule with this number on one match."""
_JOINERS = frozenset("-‐‑–—'’")


class TermMatch:
    """A match of one rule's pattern over the sentence's positions from `start` up to `end`.

    Attributes:
        row: What was matched: the sentence, with the `word` of each of the `inner` matches in place of its tokens.
        word: What it would build, if other rules ask for that.
        size: How many tokens and words of the sentence it has.
    """

    __slots__ = ("bounds", "end", "inner", "number", "row", "rule", "size", "start", "word")

    def __init__(self, number: int, rule: CompiledRule, items: list[Entity], row: list[Entity], bounds: Bounds) -> None:
        self.number = number
        self.rule = rule
        self.row = row
        self.bounds = bounds
        self.start, end = rule.actions.span(row, bounds)
        self.end = end + len(items) - len(row)
        self.size = len([item for item in items[self.start : self.end] if type(item) is not Mark])
        self.inner: tuple[TermMatch, ...] = ()
        self.word: SyntacticWord | None = None

    def holds(self, other: "TermMatch") -> bool:
        return self.start <= other.start and other.end <= self.end

    def crosses(self, other: "TermMatch") -> bool:
        """Whether the two, or a match that this one nests, share some tokens and neither holds the other."""
        if self.end <= other.start or other.end <= self.start:
            return False
        if not self.holds(other) and not other.holds(self):
            return True
        return bool([inner for inner in self.inner if inner.crosses(other)])


Built: TypeAlias = list[tuple[TermMatch, Firing]]
"""Matches whose actions have run, each after those that it nests."""


class Contest:
    """The matches of some `Term:` rules in one sentence. `consulted` has the terms that the rules' notes name."""

    def __init__(self, items: list[Entity], consulted: frozenset[str], fire: Fire) -> None:
        self._items = items
        self._consulted = consulted
        self._fire = fire
        self._matches: list[TermMatch] = []
        self._with_words: dict[str, list[TermMatch]] = {}

    def enter(self, number: int, rule: CompiledRule, starts: list[int]) -> list[list[Entity]]:
        """Find a rule's matches. The result has each new word that later rules may nest, beside each neighbour."""
        items, found = self._items, []
        for start in starts:
            if bounds := rule.matcher.match(items, start, set()):
                found.append(TermMatch(number, rule, items, items, bounds))
        if rule.width:
            found += self._nesting_matches(number, rule)
        if not rule.label.helper:
            self._matches += found
        pairs: list[list[Entity]] = []
        for match in found:
            if (match.inner or rule.key in self._consulted) and self._try_out(match):
                pairs += self._with_neighbours(match)
        return pairs

    def _nesting_matches(self, number: int, rule: CompiledRule) -> Iterator[TermMatch]:
        """The rule's matches that take the words of earlier rules for some of its items."""
        offered = [match for key in dict.fromkeys(rule.label.nests) for match in self._with_words.get(key, ())]
        fitting = [match for match in offered if match.rule.label.inside in ("", rule.lemma)]
        for inner in _sequences(sorted(fitting, key=attrgetter("start")), len(rule.label.nests), rule.width):
            row = self._items.copy()
            for nested in reversed(inner):
                assert nested.word, "it was tried out"
                row[nested.start : nested.end] = [nested.word]
            for start in range(max(0, inner[0].start - rule.width), inner[0].start + 1):
                if bounds := rule.matcher.match(row, start, set()):
                    match = TermMatch(number, rule, self._items, row, bounds)
                    if match.holds(inner[0]) and match.holds(inner[-1]):
                        match.inner = inner
                        yield match

    def _try_out(self, match: TermMatch) -> bool:
        """Run the actions and undo them. True if they built a word that other rules may ask for, and have not yet."""
        firing = match.rule.actions.fire(match.row, match.bounds)
        word = firing.built
        firing.undo()
        if type(word) is not SyntacticWord:
            match.inner = ()  # It will fail again in its turn, and its nested terms are not to be built for that.
            return False
        if match.rule.key not in self._consulted:
            return False
        alike = self._with_words.setdefault(match.rule.key, [])
        for other in alike:
            if other.start == match.start and other.end == match.end and other.number == match.number:
                assert other.word, "it was tried out"
                if other.word.form is word.form:
                    return False
        match.word = word
        alike.append(match)
        return True

    def _with_neighbours(self, match: TermMatch) -> list[list[Entity]]:
        items, word = self._items, match.word
        assert word, "it was tried out"
        before, after = neighbourhood(items, match.start, match.end)
        pairs = [[items[before], word, items[after]]]
        for matches in self._with_words.values():
            pairs += [[other.word, word] for other in matches if other.word and other.end == before + 1]
            pairs += [[word, other.word] for other in matches if other.word and other.start == after]
        return pairs

    def excepts(self, marked: MarkedTerm) -> bool:
        """Whether a marked term stands inside one of its exceptions."""
        phrases = [phrase for key in marked.label.unless for phrase in self._with_words.get(key, ())]
        return any(set(marked.tokens) <= set(leaves(self._items[one.start : one.end])) for one in phrases)

    def settle(self) -> list[int]:
        """Build the words of the winning matches, and give their positions in the changed sentence."""
        matches = [match for match in self._matches if not self._is_excepted(match)]
        matches.sort(key=attrgetter("start"))
        items: list[Entity] = []
        positions: list[int] = []
        done = 0
        for overlapping in _overlapping(matches):
            waiting = self._winners(overlapping)
            while waiting:
                match = waiting[-1][0]
                items += self._items[done : match.start]
                positions.append(len(items))
                items.append(self._assembled(waiting))
                done = match.end
        self._items[:done] = items
        return positions

    def _is_excepted(self, match: TermMatch) -> bool:
        for key in match.rule.label.unless:
            if [phrase for phrase in self._with_words.get(key, ()) if phrase.holds(match)]:
                return True
        return False

    def _winners(self, matches: list[TermMatch]) -> Built:
        """The matches that win, with their actions run. The last is the leftmost; an outer one follows its inner."""
        if len(matches) == 1 and not matches[0].inner:
            return self._run(matches[0], self._fire, is_nested=False)
        won: Built = []
        covering: dict[int, list[TermMatch]] = {}
        for (start, end), of_one_span in groupby(sorted(matches, key=_precedence), attrgetter("start", "end")):
            near = {winner for position in range(start, end) for winner in covering.get(position, ())}
            possible = [match for match in of_one_span if self._may_stand(match, near)]
            built = self._best_of(possible, any(winner.start <= start and end <= winner.end for winner in near))
            # A nested term that an outer one has built already is not built twice.
            taken = [(winner.start, winner.end) for winner in near if not winner.rule.label.helper]
            for match, firing in reversed(built):
                if (match.start, match.end) not in taken:
                    won.append((match, firing))
                    for position in range(match.start, match.end):
                        covering.setdefault(position, []).append(match)
        won.sort(key=_text_order)
        return won[::-1]

    def _may_stand(self, match: TermMatch, winners: set[TermMatch]) -> bool:
        """Whether the match can be built beside or inside these winners."""
        for winner in winners:
            if match.crosses(winner):
                return False
            if winner.holds(match):
                has_same_tokens = winner.size == match.size and not winner.rule.label.helper
                if has_same_tokens or winner.rule.key == match.rule.key:
                    return False
                if match.rule.label.outermost or self._parts_a_word(match, winner):
                    return False
        return True

    def _parts_a_word(self, match: TermMatch, outer: TermMatch) -> bool:
        """Whether the match ends at a hyphen or an apostrophe inside a word of the outer one."""
        for gap, beyond in ((match.start - 1, match.start - 2), (match.end, match.end + 1)):
            if outer.start <= beyond < outer.end and self._items[gap].form == "ns":
                mark = self._items[beyond]
                if type(mark) is Token and mark.form.orth in _JOINERS:
                    return True
        return False

    def _best_of(self, alike: list[TermMatch], is_nested: bool) -> Built:
        """Run the first of some matches of the same tokens that succeeds. The later ones that would are its rivals."""
        if len(alike) < 2:
            return self._run(alike[0], self._fire, is_nested) if alike else []
        written = spelling(self._items[alike[0].start : alike[0].end]).lower()
        ranked = sorted([(_preference(match, written), position) for position, match in enumerate(alike)])
        alike = [alike[position] for _, position in ranked]
        rivals = [self._as_rival(match, is_nested) for match in alike[1:]]
        for position, match in enumerate(alike):
            if built := self._run(match, self._fire, is_nested):
                word = built[-1][1].built
                assert type(word) is SyntacticWord, "a Term: rule builds a word"
                own = [one.rule.label for one, _ in built]
                word.rivals = tuple([rival for rival in rivals[position:] if rival and rival.label not in own])
                return built
        return []

    def _as_rival(self, match: TermMatch, is_nested: bool) -> Rival | None:
        built = self._run(match, None, is_nested)
        if not built:
            return None
        word = built[-1][1].built
        assert type(word) is SyntacticWord, "a Term: rule builds a word"
        rival = word.as_rival()
        _undo(built)
        return rival

    def _run(self, match: TermMatch, fire: Fire | None, is_nested: bool) -> Built:
        """Run the actions of the match and of those that it nests. Without `fire`, they leave no trace or count."""
        built: Built = []
        row = match.row
        for inner in match.inner:
            built += (found := self._run(inner, fire, is_nested))
            word = found[-1][1].built if found else None
            if word is None:
                return _undo(built)
            row = [word if entity is inner.word else entity for entity in row]
        # The term around it has deleted the readings that it has no use for.
        if is_nested and match.rule.matcher.match(row, match.bounds[0], set()) != match.bounds:
            return _undo(built)
        firing = fire(match.number, row, match.bounds) if fire else match.rule.actions.fire(row, match.bounds)
        return [*built, (match, firing)] if firing.built else _undo(built)

    def _assembled(self, waiting: Built) -> SyntacticWord:
        """The word of the last of the `waiting` winners, with the words of those inside it. All these are taken."""
        match, firing = waiting.pop()
        word = firing.built
        assert type(word) is SyntacticWord, "a Term: rule builds a word"
        if waiting and waiting[-1][0].start < match.end:
            children: list[Entity] = []
            done = match.start
            while waiting and waiting[-1][0].start < match.end:
                inner = waiting[-1][0]
                children += self._items[done : inner.start]
                children.append(self._assembled(waiting))
                done = inner.end
            word.children = children + self._items[done : match.end]
            word.depth = depth_around(word.children)
        return word


def neighbourhood(items: list[Entity], start: int, end: int) -> tuple[int, int]:
    """The positions of the next entity on each side of a stretch, past any `ns`."""
    before, after = max(0, start - 1), end
    while before > 0 and type(items[before]) is Mark:
        before -= 1
    while after < len(items) - 1 and type(items[after]) is Mark:
        after += 1
    return before, after


def _sequences(matches: list[TermMatch], most: int, widest_gap: int) -> list[tuple[TermMatch, ...]]:
    """Each row of up to `most` of the matches that follow one another closely. They come in order of position."""
    found: list[tuple[TermMatch, ...]] = [(match,) for match in matches]
    latest = found
    for _ in range(most - 1):
        latest = [(*row, match) for row in latest for match in matches if 0 <= match.start - row[-1].end <= widest_gap]
        found = latest + found
    return found


def _overlapping(matches: list[TermMatch]) -> list[list[TermMatch]]:
    """The matches, which come in order of position, in groups that share no token with each other."""
    groups: list[list[TermMatch]] = []
    end = 0
    for match in matches:
        if match.start >= end:
            groups.append([])
        groups[-1].append(match)
        end = max(end, match.end)
    return groups


def _precedence(match: TermMatch) -> tuple[int, int, int]:
    return -match.size, match.start, match.end


def _preference(match: TermMatch, written: str) -> tuple[int, bool, int, int]:
    """Orders matches of the same tokens: first one that nests another, then one whose lemma is what is written."""
    helpers = sum([inner.rule.label.helper for inner in match.inner])
    return -_layers(match), match.rule.lemma.lower() != written, match.number, helpers


def _layers(match: TermMatch) -> int:
    """How many terms of just its own tokens the match nests."""
    return sum([1 + _layers(inner) for inner in match.inner if inner.size == match.size])


def _text_order(winner: tuple[TermMatch, Firing]) -> tuple[int, int]:
    return winner[0].start, -winner[0].end


def _undo(built: Built) -> Built:
    for _, firing in reversed(built):
        firing.undo()
    return []
