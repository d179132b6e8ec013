"""One entry as one rule (section 3.2 of the SEJFEK paper)."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import PurePath
from string import ascii_uppercase
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.compiler.spellings import MAYBE_NO_SPACE, any_of, literal, phrase_expression
from spejdpy.compiler.stops import inner_stops
from spejdpy.core.memo import Memo
from spejdpy.grammar.expressions import escape
from spejdpy.grammar.notes import note
from spejdpy.grammar.syntax import (
    Action,
    Agreement,
    BuildWord,
    Choice,
    Condition,
    Item,
    Pattern,
    Rule,
    Selection,
    TokenSpec,
    WordReadings,
)
from spejdpy.language.entries import OBJECT_CASE, Capitals, Entry, Part
from spejdpy.language.lists import WordClasses
from spejdpy.language.syntax import Government
from spejdpy.language.words import Words
from spejdpy.lexicon.structure import case_groups, head_of, needs_capitals, noun_phrases
from spejdpy.tags.features import (
    AFFIRMATIVE,
    ANY,
    ATTRIBUTE_NAMES,
    GENDERS,
    NOUNS,
    POSITIVE,
    Features,
    allows,
    constants,
    is_variable,
)

FULL_AGREEMENT = ("case", "gender", "number")
_LAYOUTS_REMEMBERED = 5_000
_FREE_VALUES = {
    "number": "number*",
    "case": "case*",
    "gender": ".".join(GENDERS),
    "degree": POSITIVE,
    "aspect": "aspect*",
    "negation": AFFIRMATIVE,
}


class ItemRun(NamedTuple):
    """The items for an inflected or nested part, or for a run of frozen parts, and the `ns?` that may precede them."""

    position: int
    joint: Pattern
    items: Pattern


class Surroundings(NamedTuple):
    """What the terms around a nested term ask of it: the words on each side, and its number and case."""

    left: Pattern = ()
    right: Pattern = ()
    on_head: tuple[Condition, ...] = ()
    outermost: str = ""


class RuleWriter:
    """Writes the rule of an entry. With `portable`, rules take the paper's form, which any Spejd runs."""

    def __init__(self, words: Words, portable: bool = False) -> None:
        self._words = words
        self._classes = words.lists.classes
        self._syntax = words.syntax()
        self._portable = portable
        self._specs: Memo[tuple[str, Features, bool], tuple[Condition, ...]] = Memo(
            lambda key: tuple(self._conditions(Part("", *key)))
        )
        self._literals: Memo[tuple[str, str], Pattern] = Memo(lambda key: literal(key[0], words.morphology, key[1]))
        # Most items and actions recur in many rules, and one copy of each saves memory and hashing.
        self._items: Memo[tuple[tuple[Condition, ...], str], Item] = Memo(
            lambda key: Item(TokenSpec(key[0]), "", key[1])
        )
        self._leaves: Memo[tuple[tuple[Condition, ...], str], list[Selection]] = Memo(lambda key: self._leave(*key))
        self._runs: Memo[Entry, list[ItemRun]] = Memo(lambda entry: list(self._lay_out(entry)), _LAYOUTS_REMEMBERED)

    def conditions(self, part: Part) -> tuple[Condition, ...]:
        """What a token or word must meet to be this part."""
        return self._specs[part.lemma, part.features, part.nested]

    def _conditions(self, part: Part) -> Iterator[Condition]:
        is_plain_word = not (part.is_verb or part.nested or self._portable)
        twins = self._words.outline(part).twins if is_plain_word else ()
        yield any_of("base", [part.lemma, *(base for base, _ in twins)])
        yield from self._syntax.conditions(part, portable=self._portable)
        for attribute, value in (("number", part.features.number), ("case", part.features.case)):
            if constants(value) and not (self._portable and part.inflects):
                yield Condition(attribute, "~", value.replace(".", "|"))

    def _lay_out(self, entry: Entry) -> Iterator[ItemRun]:
        """The entry's pattern, part by part."""
        parts, capitals = entry.parts, needs_capitals(entry)
        position = 0
        while position < len(parts):
            part, end = parts[position], position + 1
            if part.lemma:
                conditions = self.conditions(part)
                if entry.name and not self._portable and not part.nested:
                    conditions += self._syntax.conditions_in_name(part)
                conditions += tuple(self._orth_conditions(entry, position, capitals))
                items: Pattern = (self._items[conditions, ""], *self._syntax.clitics(part))
            else:
                while end < len(parts) and parts[end].glued and not parts[end].lemma:
                    end += 1
                text = "".join(frozen.text for frozen in parts[position:end])
                # The numeral in "Nord Stream I" is not the conjunction.
                is_numeral = end == len(parts) and text.isupper() and text.lower() in self._classes.one_letter_words
                is_exact = (
                    capitals or entry.capitals is Capitals.DISTINCTIVE or is_numeral or _keeps_capitals(entry, text)
                )
                items = self._literals[text, "" if is_exact else "i"]
                if is_exact and entry.name and not text.isupper():
                    items = (Item(Choice((items, self._literals[text.upper(), ""]))),)
            may_touch = position > 0 and _may_touch(parts[position - 1], part)
            yield ItemRun(position, (MAYBE_NO_SPACE,) if may_touch else (), items)
            position = end

    def _orth_conditions(self, entry: Entry, position: int, capitals: str) -> Iterator[Condition]:
        """What an inflected or nested part needs of its spelling, besides being a form of its word."""
        part = entry.parts[position]
        if part.nested and not part.features.pos:
            yield Condition("orth", "~", phrase_expression(part.text), "" if _keeps_capitals(entry, part.text) else "i")
        elif capitals and not self._portable and position == 0 and entry.capitals is not Capitals.DISTINCTIVE:
            # An ending can change an acronym's last letter: VAT, VA-cie.
            stem = capitals[:-1] or capitals
            yield Condition("orth", "~", escape(stem) + ".*")
        elif _keeps_capitals(entry, part.text):
            yield Condition("orth", "~", " ".join(map(_with_its_capitals, part.text.split())))
        if entry.name and not part.nested and not part.is_verb and not self._portable:
            own = (text for text, tag in self._words.forms(part) if _is_form_of_name(tag, part))
            yield any_of("orth", [part.text, *own])
        if entry.exact_form and part.features.pos:
            yield Condition("orth", "~", phrase_expression(part.text), "i")

    def _context_runs(self, entry: Entry, unbuilt: Sequence[Pattern | None]) -> list[ItemRun]:
        nested = (position for position, part in enumerate(entry.parts) if part.nested)
        patterns = dict(zip(nested, unbuilt, strict=True))
        return [run._replace(items=patterns.get(run.position) or run.items) for run in self._runs[entry]]

    def context(self, entry: Entry, unbuilt: Sequence[Pattern | None]) -> Pattern:
        """The entry's pattern, with the given patterns in place of nested terms that are not yet words."""
        return _joined(self._context_runs(entry, unbuilt))

    def inside(
        self, entry: Entry, nested: int, unbuilt: Sequence[Pattern | None], surroundings: Surroundings
    ) -> Surroundings:
        """The surroundings of an entry's nested term number `nested`. Those to its left are built by then."""
        built: list[Pattern | None] = [None] * nested
        runs = self._context_runs(entry, [*built, *unbuilt[nested:]])
        index = [index for index, run in enumerate(runs) if entry.parts[run.position].nested][nested]
        position = runs[index].position
        part = entry.parts[position]
        conditions = self._specs[part.lemma, part.features, True]
        on_head = tuple(condition for condition in conditions if condition.attribute in ("number", "case"))
        if position == head_of(entry):
            on_head += surroundings.on_head
        return Surroundings(
            left=surroundings.left + _joined(runs[:index]) + runs[index].joint,
            right=_joined(runs[index + 1 :]) + surroundings.right,
            on_head=on_head,
            outermost=surroundings.outermost or entry.lemma,
        )

    def rules(self, entry: Entry, surroundings: Surroundings) -> list[Rule]:
        """The entry's rules. Only a verb with an object has several."""
        return [self._rule(entry, surroundings, government) for government in self._syntax.governments(entry)]

    def _rule(self, entry: Entry, surroundings: Surroundings, government: Government) -> Rule:
        """A rule that keeps the readings that the entry asks for, unifies those that agree, and builds the word."""
        head, left = head_of(entry), surroundings.left or government.left
        match: list[Item] = []
        references: dict[int, str] = {}
        selections: list[Selection] = []
        for run in self._runs[entry]:
            part, index = entry.parts[run.position], len(match) + len(run.joint)
            match += run.joint + run.items
            spec = match[index].atom
            if not part.features.pos or not isinstance(spec, TokenSpec):
                continue
            # When the letters run out, an item is called by its number.
            label = ascii_uppercase[len(references) : len(references) + 1]
            references[run.position] = label or str(len(left) + index + 1)
            conditions = _governed(spec.conditions, part, government)
            if run.position == head:
                conditions = tuple(dict.fromkeys(conditions + surroundings.on_head))
            match[index] = self._items[conditions, label]
            selections += self._leaves[conditions, references[run.position]]
        agreements = _agreements(entry, references, self._classes)
        actions: list[Action] = [*agreements, *selections] if self._portable else [*selections, *agreements]
        actions.append(_build_word(entry, references, head))
        return Rule(
            name=f"syntok {entry.lemma}",
            match=tuple(match),
            actions=tuple(actions),
            left=left,
            right=surroundings.right or government.right,
            atomic=not self._portable,
            competes=not self._portable,
            comments=self._comments(entry, surroundings.outermost, government.remark),
        )

    def _comments(self, entry: Entry, outermost: str, remark: str) -> tuple[str, ...]:
        source = ", ".join(filter(None, (source_comment(entry), outermost and f'inside "{outermost}"', remark)))
        facts = {
            "helper": entry.helper,
            "variant": entry.variant,
            **row_facts(entry),
            "name": entry.name,
            "whole_cell": entry.is_whole_cell,
            "lone_word": len(entry.parts) == 1 and bool(entry.parts[0].lemma) and not outermost,
            "stops": list(inner_stops(entry, self._words)),
        }
        if not self._portable:
            # An ellipsis is too weak a sign of its term to be found inside another, but an acronym is not.
            is_ellipsis = bool(entry.variant) and any(part.lemma for part in entry.parts)
            facts["outermost"] = (is_ellipsis or entry.is_whole_cell) and not entry.helper
            facts |= {"nests": [part.lemma for part in entry.parts if part.nested], "inside": outermost}
        return source, *note(**facts)

    def _leave(self, conditions: tuple[Condition, ...], reference: str) -> list[Selection]:
        on_readings = tuple(condition for condition in conditions if condition.attribute != "orth")
        if not self._portable:
            return [Selection("leave", on_readings, (reference,))]
        return [Selection("leave", (replace(condition, operator="~~"),), (reference,)) for condition in on_readings]


def _keeps_capitals(entry: Entry, text: str) -> bool:
    """Whether this piece of the entry has capitals that a text must have."""
    is_street = entry.name and entry.capitals is Capitals.USUAL and not entry.text.startswith(text)
    return bool(entry.capitals.are_required or is_street) and text != text.lower()


def _with_its_capitals(word: str) -> str:
    """An expression for any form of the word that has its capitals. An ending can change the last letter: VA-cie."""
    kept = max((end for end, letter in enumerate(word[:-1] or word, 1) if letter.isupper()), default=0)
    starts = dict.fromkeys(map(escape, (word[:kept], word[:kept].upper())))
    start = f"({'|'.join(starts)})" if len(starts) > 1 else "".join(starts)
    return start + r"\S*" if kept else r"\S+"


def _is_form_of_name(tag: Features, part: Part) -> bool:
    return allows(part.features.number, tag.number) and (part.is_noun or allows(part.features.gender, tag.gender))


def _may_touch(before: Part, part: Part) -> bool:
    """Whether a text may have no space between two parts."""
    return part.glued or not part.text[0].isalnum() or not before.text[-1].isalnum()


def _agreements(entry: Entry, references: dict[int, str], classes: WordClasses) -> list[Agreement]:
    agreements: list[Agreement] = []
    if len(references) < 2:
        return agreements
    phrases = noun_phrases(entry, classes)
    for attributes, groups in ((FULL_AGREEMENT, phrases), (("case",), case_groups(entry, phrases))):
        for group in groups:
            if len(group) > 1:
                agreements.append(_unify(attributes, tuple(references[position] for position in group)))
    return agreements


@lru_cache(maxsize=1000)
def _unify(attributes: tuple[str, ...], references: tuple[str, ...]) -> Agreement:
    return Agreement("unify", attributes, references)


def _governed(conditions: tuple[Condition, ...], part: Part, government: Government) -> tuple[Condition, ...]:
    """A part's conditions, narrowed to the forms of the verb, or the case of its object, that one rule is for."""
    if part.is_verb and government.on_verb:
        return (*(condition for condition in conditions if condition.attribute != "pos"), *government.on_verb)
    return conditions + government.on_object if part.features.case == OBJECT_CASE else conditions


def row_facts(entry: Entry) -> dict[str, object]:
    """What a rule's note says of the glossary's rows that give the entry."""
    rows = [{"line": line, "columns": dict(columns)} for line, columns in entry.rows]
    return {"columns": dict(entry.columns), "rows": rows, "unless": entry.exceptions}


def source_comment(entry: Entry) -> str:
    """The comment that says which file and line a rule comes from."""
    return f" {_file_name(entry.file)}:{entry.line}" if entry.line else f" {_file_name(entry.file)}"


@lru_cache(maxsize=100)
def _file_name(path: str) -> str:
    return " ".join(PurePath(path).name.split())


def _joined(runs: Sequence[ItemRun]) -> Pattern:
    return tuple(item for run in runs for item in run.joint + run.items)


def _build_word(entry: Entry, references: dict[int, str], head: int | None) -> BuildWord:
    """The action that builds the term, with the readings of its head if it has one."""
    if head is None:
        return BuildWord((WordReadings("", rule_tag(entry.features), (entry.lemma,)),))
    of_head, wanted = entry.parts[head].features, entry.features
    changes = []
    if of_head.pos != wanted.pos and not entry.is_verbal and not (of_head.pos in NOUNS and wanted.pos in NOUNS):
        changes.append(wanted.pos)
    # "Adam i Ewa" is plural, though its head is not.
    if of_head.number not in (wanted.number, "$n"):
        changes += constants(wanted.number)[:1]
    return BuildWord((WordReadings(references[head], ":".join(filter(None, changes)), (entry.lemma,)),))


def rule_tag(tag: Features) -> str:
    """A lexicon's tag as a rule writes it, in values that all three built-in tagsets have."""
    fields = [tag.pos]
    for name in ATTRIBUTE_NAMES:
        value = getattr(tag, name)
        if value:
            fields.append(_FREE_VALUES[name] if value == ANY or is_variable(value) else value)
    return ":".join(fields)
