"""A stretch of a cell, and what the morphology says about it."""

from collections.abc import Sequence
from functools import cached_property

from spejdpy.language.casing import with_capitals_of
from spejdpy.language.entries import Part, join_texts
from spejdpy.language.term_word import TermWord
from spejdpy.language.words import Words
from spejdpy.lexicon.cells.enclosures import without_brackets
from spejdpy.tags.features import FINITE_VERBS, MODIFIERS, NOUNS, Case, Number, Pos


class Fragment:
    """Text that may be a term, or only the end of one. `text` has no brackets."""

    def __init__(self, written: str, words: Words) -> None:
        self.text = without_brackets(written)
        self._words = words
        self._classes = words.lists.classes

    @cached_property
    def tokens(self) -> Sequence[TermWord]:
        return self._words.split(self.text)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """Its likeliest analysis."""
        return self._words.analyse(self.text)[0].parts if self.tokens else ()

    @cached_property
    def head(self) -> Part | None:
        """The nominative noun that it is built on. A known word is none just because it could be somebody's name."""
        no_nouns = {token.text for token in self.tokens if token.known and not token.nouns}
        return next((part for part in self.parts if part.inflects and part.is_noun and part.text not in no_nouns), None)

    @property
    def is_one_word(self) -> bool:
        return " " not in self.text

    @property
    def is_noun_phrase(self) -> bool:
        """Whether it has a noun as its head, and not only an adjective that may be used as one."""
        return self.head is not None and not self.is_oblique and not self.is_adjectival

    @property
    def is_surely_nominative(self) -> bool:
        """Whether it is a noun phrase that cannot pass for a genitive, as a bare plural such as `ceny` can."""
        if not self.head or not self.is_noun_phrase:
            return False
        return self.head.features.number != Number.PLURAL or any(
            part.inflects and part.is_modifier for part in self.parts
        )

    @property
    def is_adjectival(self) -> bool:
        """Whether it starts with a modifier and lacks the noun for it."""
        first = self.tokens[0]
        if not first.modifiers:
            return False
        if self.head is None:
            return True
        return self.head.text == first.text and not any(part.inflects for part in self.parts[1:])

    @property
    def is_oblique(self) -> bool:
        """Whether its first word is a noun or modifier that cannot be nominative."""
        first = self.tokens[0]
        cases = {tag.case for _, tag in first.readings if tag.pos in NOUNS + MODIFIERS}
        return (
            bool(cases)
            and Case.NOMINATIVE not in cases
            and not first.classes & {Pos.INFINITIVE, Pos.IMPERATIVE, Pos.PREPOSITION, Pos.ADVERB}
        )

    @property
    def opens_clause(self) -> bool:
        """Whether it starts as a relative or other dependent clause does: `której dane dotyczą`, `o którym mowa`."""
        opening = self.tokens[1:2] if self.tokens[0].is_preposition else self.tokens[:1]
        openers = self._classes.clause_openers | self._classes.relative_pronouns | self._classes.conjunctions
        is_opener = any(base in openers for token in opening for base, _ in token.readings)
        return is_opener and not self.is_one_word and self.tokens[0].text.islower()

    @property
    def has_conjunction(self) -> bool:
        return any(map(self.is_conjunction, range(1, len(self.tokens))))

    def is_conjunction(self, position: int) -> bool:
        return self.tokens[position].text in self._classes.conjunctions

    @property
    def has_finite_verb(self) -> bool:
        """Whether some word can be nothing else."""
        return any(token.classes and token.classes <= FINITE_VERBS for token in self.tokens)

    def roles(self, position: int) -> set[tuple[str, ...]]:
        """What the word at this position can be here. Two words that share a role can stand for each other."""
        token = self.tokens[position]
        inflects = any(part.inflects and part.text == token.text for part in self.parts)
        roles = roles_of(token)
        if position and token.can_modify(self.tokens[position - 1]):
            roles = {role for role in roles if role[0] != "noun"}
        if not self.head:
            return roles
        return {role for role in roles if len(role) == 1 or (role[1] == Case.NOMINATIVE) == inflects}

    def with_head(self, noun: str) -> str:
        """The text with another noun as its head, and the modifiers made to agree with that."""
        new_head = Fragment(noun, self._words).head
        texts = []
        for part in self.parts:
            if part is self.head:
                texts.append((noun, part.glued))
            elif new_head and part.inflects and part.is_modifier:
                texts.append((self._agreeing(part, new_head), part.glued))
            else:
                texts.append((part.text, part.glued))
        return join_texts(texts)

    def _agreeing(self, modifier: Part, noun: Part) -> str:
        wanted = (
            Number.PLURAL if noun.features.number == Number.PLURAL else Number.SINGULAR,
            Case.NOMINATIVE,
            noun.features.gender,
        )
        forms = (text for text, tag in self._words.inflection(modifier).generated if tag.agreement == wanted)
        return with_capitals_of(modifier.text, next(forms, modifier.text))


def roles_of(token: TermWord) -> set[tuple[str, ...]]:
    """A noun's cases, a modifier's cases with number and gender, and any other word's parts of speech."""
    roles: set[tuple[str, ...]] = set()
    for _, tag in token.readings:
        if tag.case == Case.VOCATIVE:
            continue
        if tag.pos in NOUNS:
            roles.add(("noun", tag.case))
        elif tag.pos in MODIFIERS:
            roles.add(("modifier", tag.case, tag.number, tag.gender))
        else:
            roles.add((tag.pos,))
    return roles
