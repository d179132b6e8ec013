"""What the brackets in a term hold: an acronym, a synonym, optional words, or a note."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product

from spejdpy.language.words import Words
from spejdpy.lexicon.cells.acronyms import AcronymRole, is_short_for, looks_like_acronym, role_of_acronym
from spejdpy.lexicon.cells.decoration import trimmed
from spejdpy.lexicon.cells.enclosures import bracket_spans, outside_quotations, split_at, without_brackets
from spejdpy.lexicon.cells.fragment import Fragment
from spejdpy.lexicon.cells.labels import GRAMMATICAL_ENDING, labels_of
from spejdpy.tags.features import Case, Pos

_MOST_BRACKETS = 4
_MOST_OPTIONAL_WORDS = 3
_LAST_LETTERS = re.compile(r"[^\W\d_]*$")
_FIRST_LETTERS = re.compile(r"[^\W\d_]*")


@dataclass
class BracketedTerm:
    """A term with its brackets read."""

    text: str = ""
    variants: list[str] = field(default_factory=list)
    synonyms: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class BracketReader:
    """Reads the brackets of one glossary, whose `shared_labels` it is given."""

    def __init__(self, shared: set[str], words: Words) -> None:
        self._shared = shared
        self._labels = labels_of(words.lists)
        self._reflexives = words.lists.classes.reflexives
        self._words = words
        self._morphology = words.morphology

    def read(self, written: str, neighbours: Sequence[str]) -> BracketedTerm:
        """The term with its variants, synonyms and notes. `neighbours` are the other cells of its row."""
        spans = bracket_spans(outside_quotations(written))
        if not spans or len(spans) > _MOST_BRACKETS:
            return BracketedTerm(written)
        if not without_brackets(written):
            return BracketedTerm(trimmed(written[1 : spans[0][1]].rstrip(")]"), self._morphology))
        term = BracketedTerm()
        # For each stretch of the text, the ways to write it. The first ways make the term, and the others its variants.
        ways: list[list[str]] = []
        position = 0
        for start, end in spans:
            ways.append([written[position:start]])
            ways.append(self._ways(written, start, end, term, neighbours))
            position = end
        ways.append([written[position:]])
        term.text, *others = (trimmed("".join(way), self._morphology) for way in product(*ways))
        term.variants[:0] = others
        return term

    def _ways(self, written: str, start: int, end: int, term: BracketedTerm, neighbours: Sequence[str]) -> list[str]:
        """What may stand in the place of one bracket. What it says about the whole term is added to `term`."""
        bracket = written[start:end]
        content = bracket[1:].removesuffix(")" if bracket[0] == "(" else "]").strip()
        before, after = written[:start], written[end:]
        bare = without_brackets(written)
        if not content:
            return [bracket]
        if ways := self._inside_word(before, bracket, content, after):
            return ways
        if looks_like_acronym(content) and self._role(content, bare, neighbours) is AcronymRole.PART:
            return [bracket, ""]
        if optional := self._optional_words(content, before, after):
            if not after.strip() and content not in self._reflexives[:1]:
                term.notes.append(content)  # At the end it may as well be a remark: "bony skarbowe (brytyjskie)".
            return ["", *(f" {words} " for words in optional)]
        notes = []
        for _, item in split_at(self._labels.item_separator, content):
            if not self._takes(item, before, after, term, neighbours):
                notes.append(item)
        if notes:
            term.notes.append(", ".join(notes))
        return [" "] if after[:1].isalnum() else [""]

    def _role(self, acronym: str, term: str, neighbours: Sequence[str]) -> AcronymRole:
        return role_of_acronym(acronym, term, neighbours, self._shared, self._words)

    def _inside_word(self, before: str, bracket: str, content: str, after: str) -> list[str]:
        """The ways to write a bracket that touches a word: `student(ka)` has two, `benzo(a)piren` one."""
        start, end = _LAST_LETTERS.search(before), _FIRST_LETTERS.match(after)
        assert start and end, "both expressions match any text"
        stem = start[0] + end[0]
        if not stem or GRAMMATICAL_ENDING.fullmatch(content):
            return []
        is_word = self._morphology.readings
        if content.isalpha() and is_word(stem) and is_word(start[0] + content + end[0]):
            return ["", content]
        is_remark = looks_like_acronym(content) or content[0].islower()
        is_whole_word = any(
            tag.case == Case.NOMINATIVE or (tag.case and " " in before) for _, tag in self._words.analyses(stem)
        )
        lacks_only_a_space = is_remark and is_whole_word and not end[0]
        return [] if lacks_only_a_space else [bracket]

    def _optional_words(self, content: str, before: str, after: str) -> list[str]:
        """The bracket's words, if they fit the phrase in their place: `monitoring (kredytu)`, `bać (się)`."""
        if content in self._shared and content not in self._reflexives[:1]:
            return []
        choices = [choice.strip() for choice in re.split("[/,]", content)]
        phrase = Fragment(before + after, self._words)
        is_inside = bool(without_brackets(before)) and bool(without_brackets(after))
        fitting = all(choice and self._fits(Fragment(choice, self._words), phrase, is_inside) for choice in choices)
        return choices if fitting else []

    def _fits(self, optional: Fragment, phrase: Fragment, is_inside: bool) -> bool:
        if optional.text in self._reflexives:
            return True
        if not 0 < len(optional.tokens) <= _MOST_OPTIONAL_WORDS or self._labels.is_usage_label(optional.text):
            return False
        first = optional.tokens[0]
        if not first.text.islower() and not (first.modifiers and optional.is_one_word and phrase.text.islower()):
            return False
        if optional.is_one_word and phrase.head and first.modifier_of(phrase.head):
            return True
        if optional.is_one_word and is_inside and (first.modifiers or first.classes & {Pos.ADVERB, Pos.PREPOSITION}):
            return True
        return first.is_genitive_noun and not first.nouns and not first.is_preposition and phrase.head is not None

    def _takes(self, item: str, before: str, after: str, term: BracketedTerm, neighbours: Sequence[str]) -> bool:
        """Add an item of a bracket to the term as a variant or a synonym, if it is one."""
        bare, preceding = without_brackets(before + after), without_brackets(before)
        named = trimmed(self._labels.without_synonym_label(item), self._morphology)
        if not named or self._labels.is_usage_label(item):
            return False
        if looks_like_acronym(named):
            is_variant = self._role(named, bare, neighbours) is not AcronymRole.NOTE
        else:
            is_variant = is_short_for(named, bare, self._morphology) or is_short_for(bare, named, self._morphology)
        rest = without_brackets(after)
        if is_variant:
            # Inside a term, it is short for the words before it: "ustawa o podatku od towarów (VAT) i akcyzie".
            if rest and not is_short_for(named, preceding, self._morphology):
                return False
            term.variants.append(f"{named} {rest}".strip())
        elif self._labels.without_synonym_label(item) != item and Fragment(named, self._words).head:
            term.synonyms.append(f"{named} {rest}".strip())
        else:
            return False
        return True
