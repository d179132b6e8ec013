"""What Polish grammar adds to the rules of an entry."""

from collections.abc import Iterable, Iterator

from spejdpy.grammar.syntax import Atom, Boundary, Choice, Condition, Define, Item, Pattern, Rule, TokenSpec
from spejdpy.language.entries import Entry, Part
from spejdpy.language.syntax import Government, Syntax
from spejdpy.language.words import Words
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.government import ANY_FORM, ENDINGS, governments
from spejdpy.tags.features import PARTICIPLES, constants

_DEGREES = {"pos": "pos", "com": "com|comp", "sup": "sup"}


class PolishSyntax(Syntax):
    def __init__(self, words: Words, splitter: WordSplitter) -> None:
        self._words = words
        self._splitter = splitter

    def conditions(self, part: Part, *, portable: bool) -> Iterator[Condition]:
        tag = part.features
        if part.is_verb:
            if not part.nested:
                yield ANY_FORM
        elif portable:
            if tag.pos:
                yield Condition("pos", "~", "subst|ger" if part.nested and tag.pos == "ger" else tag.pos)
            if tag.pos in PARTICIPLES and constants(tag.negation):
                yield Condition("negation", "~", tag.negation)
        elif not part.nested:
            yield from self._word_conditions(part)

    def _word_conditions(self, part: Part) -> Iterator[Condition]:
        tag = part.features
        outline = self._words.outline(part)
        twins = outline.twins
        classes = [tag.pos, *(twin.pos for _, twin in twins)]
        if tag.pos == "subst" and tag.gender == "m1":
            classes.append("depr")
        yield Condition("pos", "~", "|".join(dict.fromkeys(classes)))
        # "Some reading is not negated" also holds of the noun or adjective, which has no such attribute.
        negation = tag.negation or next((twin.negation for _, twin in twins), "")
        if negation in ("aff", "neg"):
            yield Condition("negation", "!~~", "neg" if negation == "aff" else "aff")
        if tag.degree in ("com", "sup"):
            yield Condition("degree", "~", _DEGREES[tag.degree])
        elif tag.degree == "pos" and outline.has_degrees:
            yield Condition("degree", "!~~", "com|comp|sup")

    def conditions_in_name(self, part: Part) -> tuple[Condition, ...]:
        """A town is no man of that surname. Tagsets differ too much on the other genders to ask for them."""
        is_thing = part.is_noun and part.features.gender in ("m3", "f", "n")
        return (Condition("gender", "!~~", "m1"),) if is_thing else ()

    def clitics(self, part: Part) -> Pattern:
        return ENDINGS if part.is_verb and not part.nested else ()

    def governments(self, entry: Entry) -> Iterable[Government]:
        if right := _no_rival_noun(entry):
            return [government._replace(right=right) for government in governments(entry)]
        return governments(entry)

    def flexible_rules(self, entries: list[Entry]) -> tuple[list[tuple[Rule, Entry]], list[Define]]:
        # These need the parser of rules, which is slow to import.
        from spejdpy.polish.phrases.flexible.macros import macros_of
        from spejdpy.polish.phrases.flexible.rules import flexible_rules

        rules = list(flexible_rules(entries, self._words, self._splitter))
        return rules, macros_of(rule for rule, _ in rules)


def _no_rival_noun(entry: Entry) -> Pattern:
    """What must follow a less likely analysis that ends in an adjective: `pompę ciepłą wodą` has no "pompa ciepła"."""
    last = entry.parts[-1]
    if (
        not entry.alternative
        or entry.is_whole_cell
        or len(entry.parts) == 1
        or not (last.inflects and last.is_modifier)
    ):
        return ()
    others = [Condition("pos", "!~", "subst|ger"), Condition("pos", "~", "prep|conj")]
    others += [Condition("gender", "!~", gender) for gender in constants(last.features.gender)[:1]]
    options: list[Atom] = [Boundary("se"), Boundary("ns"), *(TokenSpec((condition,)) for condition in others)]
    return (Item(Choice(tuple((Item(option),) for option in options))),)
