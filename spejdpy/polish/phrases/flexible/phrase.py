"""An entry as single words, each with its role and the pattern that matches it."""

from typing import NamedTuple

from spejdpy.compiler.rules import RuleWriter
from spejdpy.compiler.spellings import MAYBE_NO_SPACE, literal
from spejdpy.grammar.expressions import escape
from spejdpy.grammar.syntax import Condition, Pattern
from spejdpy.language.entries import Entry, Part, fold, pieces
from spejdpy.lexicon.structure import head_of
from spejdpy.polish.phrases.analysis.entries import plausible
from spejdpy.polish.phrases.analysis.parser import analyse_base_form
from spejdpy.polish.phrases.analysis.result import PlacedWord, Role
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.flexible.drafts import token


class FreeWord(NamedTuple):
    """A word of a term.

    Attributes:
        joint: What may stand before it if it touches the word before.
        exact: The pattern of its spelling in the entry.
        conditions: What makes a token a form of it, in any number and case; none if it has no other forms.
    """

    text: str
    placed: PlacedWord
    joint: Pattern
    exact: Pattern
    conditions: tuple[Condition, ...]

    @property
    def is_noun(self) -> bool:
        return bool(self.conditions and self.placed.sense and self.placed.sense.is_noun)

    @property
    def is_modifier(self) -> bool:
        return bool(self.conditions and self.placed.sense and self.placed.sense.is_modifier)

    @property
    def is_preposition(self) -> bool:
        return self.placed.role is Role.GOVERNED and not self.placed.sense

    def any_form(self, *conditions: Condition) -> Pattern:
        return (token(*self.conditions, *conditions),) if self.conditions else self.exact


def free_words(entry: Entry, splitter: WordSplitter, writer: RuleWriter) -> list[FreeWord]:
    """The words of the entry's base form, as the phrase analysis reads it; none if it does not."""
    tokens = splitter.split(entry.text)
    analyses = plausible(analyse_base_form(tokens), tokens)
    fitting = [analysis for analysis in analyses if (analysis.head.tag.pos == "inf") == entry.is_verbal]
    if not fitting:
        return []
    # A lexicon that states its term's head knows better.
    stated = head_of(entry)
    head_words = pieces(entry.parts[stated].text) if stated is not None else ()
    analysis = max(fitting, key=lambda analysis: fold(tokens[analysis.head_position].text) in head_words)
    needs_capitals = entry.capitals.are_required
    found = []
    for position, (word, placed) in enumerate(zip(tokens, analysis.words, strict=True)):
        sense, conditions = placed.sense, tuple[Condition, ...]()
        varies = sense and not sense.is_fixed and placed.tag.pos != "num" and (word.known or placed.inflects)
        if sense and varies and placed.role not in (Role.FROZEN, Role.STRAY):
            conditions = writer.conditions(Part(word.text, sense.lemma, sense.tag))
            if needs_capitals and word.is_capitalised:
                conditions += (Condition("orth", "~", escape(word.text[0]) + ".*"),)
        is_exact = word.is_acronym or (needs_capitals and word.is_capitalised)
        touches = position > 0 and (word.frozen.glued or not (word.is_word and tokens[position - 1].is_word))
        exact = literal(word.text, splitter.morphology, "" if is_exact else "i")
        found.append(FreeWord(word.text, placed, (MAYBE_NO_SPACE,) if touches else (), exact, conditions))
    return found
