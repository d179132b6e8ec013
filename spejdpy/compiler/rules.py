"""One entry as one rule (section 3.2 of the SEJFEK paper)."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import PurePath
from string import ascii_uppercase
from typing import NamedTuple

from spejdpy.compiler.spellings import MAYBE_NO_SPACE, any_of, literal, phrase_expression
from spejdpy.core.memo import Memo
from spejdpy.grammar.expressions import escape
from spejdpy.grammar.notes import note
from spejdpy.grammar.syntax import (
    Action,
    Agreement,
    BuildWord,
    Condition,
    Item,
    Pattern,
    Rule,
    Selection,
    TokenSpec,
    WordReadings,
)
from spejdpy.lexicon.model import Entry, Part
from spejdpy.lexicon.structure import case_groups, head_of, needs_capitals, noun_phrases
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import GENDERS, NOUNS, Features, constants, is_variable

FULL_AGREEMENT = ("case", "gender", "number")
_DEGREES = {"pos": "pos", "com": "com|comp", "sup": "sup"}


class Slot(NamedTuple):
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
    """With `portable`, rules take the paper's form, which any Spejd runs."""

    def __init__(self, words: Words, portable: bool = False) -> None:
        self._words = words
        self._portable = portable
        self._specs: Memo[tuple[str, Features, bool], tuple[Condition, ...]] = Memo(
            lambda key: tuple(self._conditions(Part("", *key)))
        )
        self._literals: Memo[tuple[str, str], Pattern] = Memo(lambda key: literal(key[0], words.morphology, key[1]))
        self._slots: Memo[Entry, list[Slot]] = Memo(lambda entry: list(self._lay_out(entry)))

    def _conditions(self, part: Part) -> Iterator[Condition]:
        tag = part.features
        if self._portable:
            yield any_of("base", [part.lemma])
            if tag.pos:
                yield Condition("pos", "~", "subst|ger" if part.nested and tag.pos == "ger" else tag.pos)
            if tag.pos in ("ppas", "pact") and constants(tag.negation):
                yield Condition("negation", "~", tag.negation)
        elif part.nested:
            yield any_of("base", [part.lemma])
        else:
            yield from self._word_conditions(part)
        for attribute, value in (("number", tag.number), ("case", tag.case)):
            if constants(value) and not (self._portable and part.inflects):
                yield Condition(attribute, "~", value.replace(".", "|"))

    def _word_conditions(self, part: Part) -> Iterator[Condition]:
        tag = part.features
        twins = self._words.twins(part)
        classes = [tag.pos, *(found.pos for _, found in twins), *(["depr"] if tag[::3][:2] == ("subst", "m1") else [])]
        yield any_of("base", [part.lemma, *(base for base, _ in twins)])
        yield Condition("pos", "~", "|".join(dict.fromkeys(classes)))
        # "Some reading is not negated" also holds of the noun or adjective, which has no such attribute.
        negation = tag.negation or next((found.negation for _, found in twins), "")
        if negation in ("aff", "neg"):
            yield Condition("negation", "!~~", "neg" if negation == "aff" else "aff")
        if tag.degree in ("com", "sup"):
            yield Condition("degree", "~", _DEGREES[tag.degree])
        elif tag.degree == "pos" and any(
            not form.tag.endswith("pos") for form in self._words.generator.known_forms(part.lemma, tag.pos)
        ):
            yield Condition("degree", "!~~", "com|comp|sup")

    def _lay_out(self, entry: Entry) -> Iterator[Slot]:
        parts, capitals = entry.parts, needs_capitals(entry)
        position = 0
        while position < len(parts):
            part, end = parts[position], position + 1
            if part.lemma:
                conditions = self._specs[part.lemma, part.features, part.nested]
                if part.nested and not part.features.pos:
                    conditions += (Condition("orth", "~", phrase_expression(part.text), "i"),)
                elif capitals and not self._portable and not position:
                    conditions += (Condition("orth", "~", escape(capitals[: max(1, len(capitals) - 1)]) + ".*"),)
                elif entry.exact_case and not part.text.islower():
                    starts = (escape(word[0]) + r"\S*" if word[0].isupper() else r"\S+" for word in part.text.split())
                    conditions += (Condition("orth", "~", " ".join(starts)),)
                if entry.exact_form and part.features.pos:
                    conditions += (Condition("orth", "~", phrase_expression(part.text), "i"),)
                items: Pattern = (Item(TokenSpec(conditions)),)
            else:
                while end < len(parts) and parts[end].glued and not parts[end].lemma:
                    end += 1
                text = "".join(own.text for own in parts[position:end])
                # The numeral in "Nord Stream I" is not the conjunction.
                is_exact = capitals or entry.exact_case or (text in tuple("IAWZOU") and end == len(parts))
                items = self._literals[text, "" if is_exact else "i"]
            before = parts[position - 1]
            closed = position and (part.glued or not part.text[0].isalnum() or not before.text[-1].isalnum())
            yield Slot(position, (MAYBE_NO_SPACE,) if closed else (), items)
            position = end

    def _context_slots(self, entry: Entry, unbuilt: Sequence[Pattern | None]) -> list[Slot]:
        nested = (position for position, part in enumerate(entry.parts) if part.nested)
        patterns = dict(zip(nested, unbuilt, strict=True))
        return [slot._replace(items=patterns.get(slot.position) or slot.items) for slot in self._slots[entry]]

    def context(self, entry: Entry, unbuilt: Sequence[Pattern | None]) -> Pattern:
        """The entry's pattern, with the given patterns in place of nested terms that are not yet words."""
        return _joined(self._context_slots(entry, unbuilt))

    def inside(
        self, entry: Entry, nested: int, unbuilt: Sequence[Pattern | None], setting: Surroundings
    ) -> Surroundings:
        """The setting of one nested term at the time it is built, which is from left to right."""
        slots = self._context_slots(entry, [*[None] * nested, *unbuilt[nested:]])
        at = [number for number, slot in enumerate(slots) if entry.parts[slot.position].nested][nested]
        position = slots[at].position
        part = entry.parts[position]
        fixed = tuple(
            own for own in self._specs[part.lemma, part.features, True] if own.attribute in ("number", "case")
        )
        return Surroundings(
            setting.left + _joined(slots[:at]) + slots[at].joint,
            _joined(slots[at + 1 :]) + setting.right,
            fixed + (setting.on_head if position == head_of(entry) else ()),
            setting.outermost or entry.lemma,
        )

    def rule(self, entry: Entry, setting: Surroundings) -> Rule:
        left, right, on_head, outermost = setting
        head = head_of(entry)
        match: list[Item] = []
        references: dict[int, str] = {}
        selections: list[Selection] = []
        for position, joint, items in self._slots[entry]:
            match += joint + items
            part, spec = entry.parts[position], match[-1].atom
            if part.features.pos and isinstance(spec, TokenSpec):
                label = ascii_uppercase[len(references) : len(references) + 1]
                references[position] = label or str(len(left) + len(match))
                conditions = tuple(dict.fromkeys(spec.conditions + on_head)) if position == head else spec.conditions
                match[-1] = Item(TokenSpec(conditions), "", label)
                selections += self._leave([own for own in conditions if own.attribute != "orth"], references[position])
        agreements = [
            Agreement("unify", attributes, tuple(references[position] for position in group))
            for attributes, groups in ((FULL_AGREEMENT, noun_phrases(entry)), (("case",), case_groups(entry)))
            for group in groups
            if len(group) > 1
        ]
        actions: list[Action] = [*agreements, *selections] if self._portable else [*selections, *agreements]
        actions.append(_build_word(entry, references, head))
        source = source_comment(entry) + (f', inside "{outermost}"' if outermost else "")
        comments = (source, *note(helper=entry.helper, variant=entry.variant, columns=entry.columns))
        return Rule(f"syntok {entry.lemma}", tuple(match), tuple(actions), left, right, not self._portable, comments)

    def _leave(self, conditions: list[Condition], reference: str) -> list[Selection]:
        if not self._portable:
            return [Selection("leave", tuple(conditions), (reference,))]
        return [
            Selection("leave", (Condition(own.attribute, "~~", own.value, own.flags),), (reference,))
            for own in conditions
        ]


def source_comment(entry: Entry) -> str:
    return f" {_file_name(entry.file)}:{entry.line}" if entry.line else f" {_file_name(entry.file)}"


@lru_cache(maxsize=100)
def _file_name(path: str) -> str:
    return " ".join(PurePath(path).name.split())


def _joined(slots: Sequence[Slot]) -> Pattern:
    return tuple(item for slot in slots for item in slot.joint + slot.items)


def _build_word(entry: Entry, references: dict[int, str], head: int | None) -> BuildWord:
    if head is None:
        return BuildWord((WordReadings("", rule_tag(entry.features), (entry.lemma,)),))
    own, wanted = entry.parts[head].features.pos, entry.features.pos
    same_class = own == wanted or (own in NOUNS and wanted in NOUNS)
    # "Adam i Ewa" is plural, though its head is not.
    number = entry.features.number if entry.parts[head].features.number not in (entry.features.number, "$n") else ""
    changes = ":".join(["" if same_class else wanted, *constants(number)[:1]]).strip(":")
    return BuildWord((WordReadings(references[head], changes, (entry.lemma,)),))


def rule_tag(tag: Features) -> str:
    """A lexicon's tag as a rule writes it, in values that all three built-in tagsets have."""
    every = {
        "number": "number*",
        "case": "case*",
        "gender": ".".join(GENDERS),
        "degree": "pos",
        "aspect": "aspect*",
        "negation": "aff",
    }
    values = [
        every[name] if value == "_" or is_variable(value) else value
        for name, value in zip(tag._fields[1:], tag[1:], strict=True)
        if value
    ]
    return ":".join([tag.pos, *values])
