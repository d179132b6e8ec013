"""The rules that find a noun phrase whose words are shared, parted, reordered or in another number."""

from collections.abc import Iterator
from itertools import pairwise

from spejdpy.compiler.spellings import NO_SPACE, any_of
from spejdpy.grammar.expressions import escape
from spejdpy.grammar.syntax import Condition, Pattern, Reference, Rule
from spejdpy.language.entries import Entry
from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import LISTS
from spejdpy.polish.phrases.analysis.agreement import PLURAL, SINGULAR
from spejdpy.polish.phrases.analysis.result import Role
from spejdpy.polish.phrases.analysis.splitting import expansions
from spejdpy.polish.phrases.flexible.drafts import COORDINATED, GAPPED, NUMBER, SWAPPED, Draft, having, token
from spejdpy.polish.phrases.flexible.macros import macro
from spejdpy.polish.phrases.flexible.phrase import FreeWord

LONGEST_PARTED = 6
"""A term of more words is found only as it stands, where another term overlaps it."""
_SHORTEST_HALF = 4
_SHORTEST_SECOND_HALF = 6
_RIVAL_NOUN = macro("rival", "?")


def nominal_rules(
    entry: Entry, words: list[FreeWord], morphology: Morphology, abbreviations: dict[str, list[str]]
) -> Iterator[Rule]:
    phrase = _NounPhrase(entry, words)
    yield phrase.in_order()
    if not phrase.may_be_parted:
        return
    yield from phrase.with_shared_genitive()
    yield from phrase.with_summing_head()
    yield from phrase.with_hanging_hyphen(morphology)
    yield from phrase.with_abbreviated_head(abbreviations)
    if not phrase.is_name:
        yield from phrase.swapped()


class _NounPhrase:
    """Writes the rules of one entry. A *group* is a noun with its modifiers, by their positions."""

    def __init__(self, entry: Entry, words: list[FreeWord]) -> None:
        self._entry = entry
        self._words = words
        self._head = next(position for position, word in enumerate(words) if word.placed.role is Role.HEAD)
        self._groups = _groups(words)
        self.is_name = bool(entry.name) or any(word.text.istitle() for word in words[1:])
        self.may_be_parted = len(words) <= LONGEST_PARTED and words[self._head].is_noun
        after_head = [group for group in self._groups if group[0] == self._group_of(self._head)[-1] + 1]
        self._genitive = next((group for group in after_head if self._is_genitive(group)), [])
        # The number is also free in a noun that ends a chain of genitives: "procedura obsługi błędów".
        last = self._groups[-1]
        ends_chain = self._genitive and last == [self._genitive[-1] + 1] == [len(words) - 1] and self._is_genitive(last)
        self._free_genitives = self._genitive + last if ends_chain else self._genitive

    def _group_of(self, position: int) -> list[int]:
        return next((group for group in self._groups if position in group), [position])

    def _is_genitive(self, group: list[int]) -> bool:
        placed = [self._words[position].placed for position in group]
        return all(word.role is Role.GOVERNED and word.tag.case == "gen" for word in placed)

    def in_order(self) -> Rule:
        """Its words in their order, with or without others between them."""
        return self._rule(list(range(len(self._words))))

    def swapped(self) -> Iterator[Rule]:
        """The head and its one adjective in the other order."""
        group = self._group_of(self._head)
        is_pair = len(group) == 2 and group == [0, 1] and not self._words[1].joint
        if is_pair and (len(self._words) == 2 or self._words[1 - self._head].placed.tag.pos == "adj"):
            yield self._rule([1, 0, *range(2, len(self._words))], is_swapped=True)

    def _rule(self, order: list[int], *, is_swapped: bool = False) -> Rule:
        draft = Draft(self._entry)
        starts_with_modifier = self._words[order[0]].is_modifier and self.may_be_parted
        before = draft.add(_RIVAL_NOUN) if starts_with_modifier else ""
        references = self._add_words(draft, order)
        if is_swapped:
            draft.differs(SWAPPED)
        if before:
            draft.disagree(before, references[order[0]])
        if self._words[order[-1]].is_modifier:
            draft.disagree(references[order[-1]], draft.add(_RIVAL_NOUN))
        elif self._genitive == order[-1:] and (adjective := _in_other_number(self._words[order[-1]])):
            draft.disagree(references[order[-1]], draft.add(macro(adjective, "?")))
        return draft.rule()

    def _add_words(self, draft: Draft, order: list[int]) -> dict[int, Reference]:
        """Add these words with what may stand between them, and make them agree."""
        references = {order[0]: self._add_word(draft, order[0])}
        inserted: dict[int, list[Reference]] = {group[0]: [] for group in self._groups}
        for previous, position in pairwise(order):
            if self._words[position].joint or not self.may_be_parted:
                draft.unnamed(self._words[position].joint)
            else:
                for owner, reference in self._add_joint(draft, previous, position):
                    inserted[self._group_of(owner)[0]].append(reference)
            references[position] = self._add_word(draft, position)
        for group in self._groups:
            draft.agree([references[position] for position in group if position in references] + inserted[group[0]])
        in_phrases_case = [group[0] for group in self._groups if self._words[group[0]].placed.inflects]
        draft.agree([references[position] for position in in_phrases_case if position in references], ("case",))
        return references

    def _add_word(self, draft: Draft, position: int) -> Reference:
        word = self._words[position]
        reference = draft.own(self._pattern(position), is_head=position == self._head)
        if word.is_noun and position in self._free_genitives:
            draft.differs(NUMBER, reference, Condition("orth", "!~", escape(word.text), "i"))
        elif position == self._head and word.is_noun and word.placed.tag.number == "pl":
            draft.differs(NUMBER, reference, Condition("number", "!~", "pl"))
        return reference

    def _pattern(self, position: int) -> Pattern:
        word = self._words[position]
        number = word.placed.tag.number
        keeps_number = bool(self._entry.name) or (self.is_name and number == "pl")
        if word.placed.inflects and not word.placed.is_counted:
            return word.any_form(*[having("number", number)] * keeps_number)
        if position in self._free_genitives and not self.is_name:
            return word.any_form(having("case", "gen"))
        return word.any_form(any_of("orth", [word.text]))

    def _add_joint(self, draft: Draft, previous: int, position: int) -> Iterator[tuple[int, Reference]]:
        """Add what may stand between two words. Each inserted modifier is given with a word that it agrees with."""
        left, right = self._words[previous], self._words[position]
        if position in self._group_of(previous):
            if right.is_modifier and left.is_noun:
                draft.between("adjectives_before", COORDINATED)
            elif right.is_noun:
                draft.between("adjectives_after", COORDINATED)
            if not self.is_name:
                yield position, draft.between("modifier", GAPPED)
        elif self._genitive[:1] == [position]:
            if not self.is_name:
                yield previous, draft.between("modifier_of_head", GAPPED)
            if self._genitive == [len(self._words) - 1]:
                draft.between("genitives", COORDINATED)
            if not self.is_name:
                draft.between("genitive_modifiers", GAPPED)
        elif left.is_preposition and right.is_noun and not self.is_name:
            yield position, draft.between("modifier", GAPPED)
        elif right.is_preposition and left.is_noun and previous == self._head and not self.is_name:
            yield previous, draft.between("plain_adjective", GAPPED)

    def with_summing_head(self) -> Iterator[Rule]:
        """The rules for a head that is plural only because it serves several terms: `języki polski i angielski`."""
        if self._groups != [[0, 1]] or len(self._words) != 2 or self._head or self._words[0].placed.tag.number != "sg":
            return
        for is_first in (True, False):
            draft = Draft(self._entry)
            head = draft.own(self._words[0].any_form(having("number", "pl")), is_head=True)
            if not is_first:
                draft.between("adjectives_before", COORDINATED, quantifier="")
            adjective = draft.own(self._words[1].any_form(having("number", "sg")))
            last = adjective
            if is_first:
                draft.between("separator", COORDINATED, quantifier="")
                last = draft.add(macro("modifier"))
            draft.agree([head, *dict.fromkeys((adjective, last))], ("case", "gender"))
            draft.disagree(last, draft.add(_RIVAL_NOUN))
            yield draft.rule()

    def with_shared_genitive(self) -> Iterator[Rule]:
        """The rule for coordinated heads with one genitive: "kupno akcji" in `kupna lub sprzedaży akcji`."""
        if self._genitive[:1] != [1] or self._head or self.is_name:
            return
        draft = Draft(self._entry)
        head = self._add_word(draft, 0)
        draft.between("heads", COORDINATED, quantifier="")
        draft.agree([head, draft.add(macro("noun"))], ("case",))
        self._add_words(draft, list(range(1, len(self._words))))
        yield draft.rule()

    def with_abbreviated_head(self, abbreviations: dict[str, list[str]]) -> Iterator[Rule]:
        """The rule for an abbreviated head, which has no case to agree in: "spółka jawna" in `sp. jawnej`."""
        head = self._words[0].placed.sense
        if self._groups != [[0, 1]] or len(self._words) != 2 or not head or head.lemma not in abbreviations:
            return
        draft = Draft(self._entry)
        draft.own((token(any_of("base", [head.lemma]), any_of("orth", abbreviations[head.lemma])),))
        draft.unnamed((NO_SPACE, token(any_of("orth", ["."]))))
        adjective = draft.own(self._words[1].any_form(having("gender", head.tag.gender + ".?")), is_head=True)
        draft.disagree(adjective, draft.add(_RIVAL_NOUN))
        draft.differs(GAPPED)
        yield draft.rule()

    def with_hanging_hyphen(self, morphology: Morphology) -> Iterator[Rule]:
        """The rules for an adjective whose second half is left to the next: `kredytów krótko- i długoterminowych`."""
        if len(self._words) != 2 or not self._words[1].is_modifier or not (sense := self._words[1].placed.sense):
            return
        for cut in range(_SHORTEST_HALF, len(sense.lemma) - _SHORTEST_SECOND_HALF + 1):
            first, second = sense.lemma[:cut], sense.lemma[cut:]
            if first.endswith(("o", "u")) and any(tag.startswith("adj") for _, tag in morphology.readings(second)):
                draft = Draft(self._entry)
                head = self._add_word(draft, 0)
                draft.unnamed((macro("adjectives_before", "?"),))
                draft.own((token(any_of("orth", [first])), NO_SPACE, token(any_of("orth", ["-"]))))
                draft.between("separator", COORDINATED, quantifier="")
                draft.unnamed((macro("adjectives_before", "?"),))
                last = draft.own((token(Condition("base", "~", ".+" + escape(second), "i"), having("pos", "adj")),))
                draft.agree([head, last])
                yield draft.rule()
                return


def _in_other_number(genitive: FreeWord) -> str:
    """The macro for an adjective in the number that this noun is not in; empty if its spelling has both."""
    mask = genitive.placed.mask
    return "" if mask & SINGULAR and mask & PLURAL else "plural_genitive" if mask & SINGULAR else "singular_genitive"


def usual_abbreviations(morphology: Morphology) -> dict[str, list[str]]:
    """The usual abbreviations of each word that has some."""
    found: dict[str, list[str]] = {}
    for abbreviation in sorted(LISTS.writing.abbreviations):
        for expansion in expansions(abbreviation, morphology) if len(abbreviation) > 1 else ():
            found.setdefault(expansion, []).append(abbreviation)
    return found


def _groups(words: list[FreeWord]) -> list[list[int]]:
    """Each noun with the modifiers beside it that the analysis has agree with it."""
    groups: list[list[int]] = []
    for position, word in enumerate(words):
        if not word.is_noun and not word.is_modifier:
            continue
        last = [words[member] for member in groups[-1]] if groups else []
        agrees = last and last[-1].placed.mask & word.placed.mask and last[-1].placed.inflects == word.placed.inflects
        if agrees and not (word.is_noun and any(member.is_noun for member in last)):
            groups[-1].append(position)
        else:
            groups.append([position])
    return groups
