"""The rules that find a verb whose complements are parted from it, stand before it, or have become its subject."""

from collections.abc import Iterator

from spejdpy.grammar.syntax import Boundary, Choice, Condition, Item, Pattern, Reference, Rule
from spejdpy.language.entries import Entry
from spejdpy.polish.data import LISTS
from spejdpy.polish.phrases.analysis.result import Role
from spejdpy.polish.phrases.flexible.drafts import COORDINATED, GAPPED, NUMBER, SWAPPED, Draft, having, token
from spejdpy.polish.phrases.flexible.macros import macro
from spejdpy.polish.phrases.flexible.phrase import FreeWord
from spejdpy.polish.phrases.government import ENDINGS

_Block = list[FreeWord]
"""A complement whose words stay together: `się`, an object, or a prepositional phrase."""

_ACTIVE = Condition("pos", "!~~", "ppas")
_PASSIVE = having("pos", "ppas")
_CLAUSE_EDGE = (Item(Boundary("sb")),), (Item(Boundary("ns")),)
_NO_PREPOSITION = Item(Choice((*_CLAUSE_EDGE, (token(Condition("pos", "!~", "prep")),))))
_NO_VERB = Item(
    Choice(
        (
            *_CLAUSE_EDGE,
            (macro("modal"),),
            (token(Condition("pos", "!~~", "inf|imps|impt|pcon|pact|ger"), Condition("pos", "!~", "fin|praet")),),
        )
    )
)


def verbal_rules(entry: Entry, words: list[FreeWord]) -> Iterator[Rule]:
    verb = next(position for position, word in enumerate(words) if word.placed.role is Role.HEAD)
    if blocks := _blocks(words[verb + 1 :]):
        phrase = _VerbPhrase(entry, words[:verb], words[verb], blocks)
        yield phrase.in_order()
        yield phrase.complement_first()
        yield from phrase.in_relative_clause()
        yield from phrase.passive()


def _blocks(words: list[FreeWord]) -> list[_Block]:
    blocks: list[_Block] = []
    for word in words:
        previous = blocks[-1][-1] if blocks else None
        if not previous or _is_clitic([previous]) or _is_clitic([word]) or (word.is_preposition and previous.is_noun):
            blocks.append([])
        blocks[-1].append(word)
    return blocks


def _is_clitic(block: _Block) -> bool:
    return block[0].text.lower() in LISTS.classes.reflexives


def _is_object(block: _Block) -> bool:
    """Whether it starts with a noun group in the accusative or the genitive."""
    first = block[0]
    return (first.is_noun or first.is_modifier) and (first.placed.inflects or first.placed.tag.case == "gen")


class _VerbPhrase:
    """Writes the rules of one entry."""

    def __init__(self, entry: Entry, before: list[FreeWord], verb: FreeWord, blocks: list[_Block]) -> None:
        self._entry = entry
        self._before = before
        self._verb = verb
        self._blocks = blocks

    def in_order(self) -> Rule:
        draft = Draft(self._entry)
        self._add_verb(draft, *[_ACTIVE] * _is_object(self._blocks[0]))
        self._add_after_verb(draft, self._blocks)
        return draft.rule()

    def complement_first(self) -> Rule:
        """The rule for a clitic or a complement before its verb: `się wczoraj zalogował`, `umowę zawarto`."""
        draft, (first, *others) = Draft(self._entry), self._blocks
        if _is_clitic(first):
            draft.unnamed((_NO_VERB,))
            self._add_block(draft, first)
            draft.between("short_gap", GAPPED)
        elif _is_object(first):
            draft.unnamed((_NO_PREPOSITION,))
            self._add_block(draft, first)
            draft.between("gap_before_verb", GAPPED)
        else:
            self._add_block(draft, first)
            draft.between("gap_before_verb", GAPPED, quantifier="" if first[-1].is_preposition else "?")
        self._add_verb(draft, Condition("pos", "!~~", "ppas|ger"))
        self._add_after_verb(draft, others)
        draft.differs(SWAPPED)
        return draft.rule()

    def in_relative_clause(self) -> Iterator[Rule]:
        """The rule for an object that a relative pronoun stands for: `umowa, którą zawarli`."""
        first, *others = self._blocks
        if _is_object(first):
            draft = Draft(self._entry)
            self._add_block(draft, first, in_any_case=True)
            draft.between("relative", GAPPED, quantifier="")
            self._add_verb(draft, Condition("pos", "!~~", "ger"))
            self._add_after_verb(draft, others)
            draft.differs(SWAPPED)
            yield draft.rule()

    def passive(self) -> Iterator[Rule]:
        """The rules for a participle that agrees with what was the object: `umowa została zawarta`, `zawarta umowa`."""
        first, *others = self._blocks
        if not _is_object(first):
            return
        for is_subject_first in (True, False):
            draft = Draft(self._entry)
            if is_subject_first:
                subject = self._add_block(draft, first, in_any_case=True)
                draft.between("gap_before_verb", GAPPED)
                participle = self._add_verb(draft, _PASSIVE)
            else:
                participle = self._add_verb(draft, _PASSIVE)
                draft.between("gap_in_passive", GAPPED)
                subject = self._add_block(draft, first, in_any_case=True)
            draft.agree([subject, participle])
            self._add_after_verb(draft, others)
            draft.differs(SWAPPED)
            yield draft.rule()

    def _add_verb(self, draft: Draft, *conditions: Condition) -> Reference:
        for word in self._before:
            draft.own(word.exact)
        return draft.own((*self._verb.any_form(*conditions), *ENDINGS), is_head=True)

    def _add_after_verb(self, draft: Draft, blocks: list[_Block]) -> None:
        for block in blocks:
            draft.between("clitic_gap" if _is_clitic(block) else "gap", GAPPED)
            if _is_object(block):
                draft.between("other_objects", COORDINATED)
            self._add_block(draft, block)

    def _add_block(self, draft: Draft, block: _Block, *, in_any_case: bool = False) -> Reference:
        """Add a complement, and give the reference of its first word."""
        references: list[Reference] = []
        agreeing: list[Reference] = []
        for position, word in enumerate(block):
            draft.unnamed(word.joint if position else ())
            is_free = _is_object(block) and word.placed.mask & block[0].placed.mask and len(agreeing) == position
            if position and word.is_noun and block[position - 1].is_preposition:
                draft.between("modifier", GAPPED)
            references.append(draft.own(_in_case(word, in_any_case) if is_free else word.exact))
            if is_free:
                agreeing.append(references[-1])
            if is_free and word.is_noun and word.placed.tag.number == "pl":
                draft.differs(NUMBER, references[-1], Condition("number", "!~", "pl"))
        draft.agree(agreeing)
        return references[0]


def _in_case(word: FreeWord, is_any: bool) -> Pattern:
    return word.any_form() if is_any else word.any_form(having("case", "acc|gen"))
