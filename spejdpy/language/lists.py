"""The word lists that every language may give, as TOML files in one folder. A list that it lacks is empty."""

import re
import tomllib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from msgspec import Struct, convert

Section = TypeVar("Section")
_NO_WORDS: frozenset[str] = frozenset()


def read_toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text("utf-8"))


def one_of(expressions: Iterable[str]) -> str:
    """A regular expression for any of these. With none, it matches nothing."""
    return f"(?:{'|'.join(expressions) or '(?!)'})"


def one_word_of(words: Iterable[str]) -> str:
    """A regular expression for any of these texts, the longest first."""
    return one_of(map(re.escape, sorted(words, key=lambda word: (-len(word), word))))


class Writing(Struct, frozen=True, forbid_unknown_fields=True):
    """What is needed to divide a text into sentences and tokens. Abbreviations are in lower case, without their dot.

    Attributes:
        letters: Its letters beyond a to z.
        ending: An expression for an inflectional ending that follows an apostrophe or a hyphen.
        abbreviations: Those that announce what follows, and so never end a sentence.
        ambiguous_abbreviations: Those that are whole words too, and as such may end one.
        likely_abbreviations: The ambiguous ones that are seldom meant as words.
        dotted_abbreviations: Those with a dot inside.
        article_labels: What stands before the number of a statute's article.
        chapter_labels: What stands before the number of a chapter.
    """

    letters: str = ""
    ending: str = "(?!)"
    abbreviations: frozenset[str] = _NO_WORDS
    ambiguous_abbreviations: frozenset[str] = _NO_WORDS
    likely_abbreviations: frozenset[str] = _NO_WORDS
    dotted_abbreviations: frozenset[str] = _NO_WORDS
    article_labels: frozenset[str] = _NO_WORDS
    chapter_labels: frozenset[str] = _NO_WORDS

    @property
    def lower_case(self) -> str:
        """Its small letters, to be put into a character class."""
        return f"a-z{self.letters}"

    @property
    def upper_case(self) -> str:
        return self.lower_case.upper()


class WordClasses(Struct, frozen=True, forbid_unknown_fields=True):
    """The closed classes of words, and the few affixes that lexicon formats depend on.

    Attributes:
        conjunctions: All that coordinate two words.
        disjunctions: Those of them that offer a choice, and so may stand between synonyms.
        correlatives: Those that coordinate only with a partner.
        clause_openers: The words that start a dependent or contrasting clause, but for relative pronouns.
        relative_pronouns: Their lemmas.
        reflexives: The clitics of a reflexive verb, the usual one first.
        one_letter_words: All in lower case.
        minor_words: Those that give no letter to an acronym, beside the conjunctions.
        inflectional_prefixes: What a form may have before its lemma's stem.
        adjective_endings: Those of an adjective's lemma, the usual one first.
        legal_form: The words at the end of a joint-stock company's name.
    """

    conjunctions: frozenset[str] = _NO_WORDS
    disjunctions: frozenset[str] = _NO_WORDS
    correlatives: frozenset[str] = _NO_WORDS
    clause_openers: frozenset[str] = _NO_WORDS
    relative_pronouns: frozenset[str] = _NO_WORDS
    reflexives: tuple[str, ...] = ()
    one_letter_words: frozenset[str] = _NO_WORDS
    minor_words: frozenset[str] = _NO_WORDS
    inflectional_prefixes: tuple[str, ...] = ()
    adjective_endings: tuple[str, ...] = ()
    legal_form: tuple[str, ...] = ()

    def coordinates(self, text: str) -> bool:
        """Whether a word or mark of a term joins two members of a coordination."""
        return text in (",", "/") or text.lower() in self.conjunctions


class CellWords(Struct, frozen=True, forbid_unknown_fields=True):
    """The words with which a glossary's cell comments on a term. Each tuple holds regular expressions.

    Attributes:
        usage_labels: Labels of style, grammar or field.
        synonym_labels: Words that announce a synonym.
        firm_synonym_labels: Those that, with a colon, separate two synonyms in any place.
        abbreviated_synonym_labels: Those that end in a dot, without it.
        remark_openers: What shows that no synonym follows such a word.
        note_openers: How a remark starts that names no synonym.
        definition_continuations: What shows, after a comma, that a definition goes on.
        gender_labels: The gender, or the plural, that each label after a noun stands for.
        scopes: Acronyms that say where a term applies.
        contract_terms: Terms that contracts define, and then write with a capital.
    """

    usage_labels: tuple[str, ...] = ()
    synonym_labels: tuple[str, ...] = ()
    firm_synonym_labels: tuple[str, ...] = ()
    abbreviated_synonym_labels: tuple[str, ...] = ()
    remark_openers: tuple[str, ...] = ()
    note_openers: tuple[str, ...] = ()
    definition_continuations: tuple[str, ...] = ()
    gender_labels: dict[str, str] = {}
    scopes: frozenset[str] = _NO_WORDS
    contract_terms: frozenset[str] = _NO_WORDS


class WordLists:
    """The lists in a folder. A file is read when it is first needed."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @cached_property
    def writing(self) -> Writing:
        return self.section("writing", Writing)

    @cached_property
    def classes(self) -> WordClasses:
        return self.section("word_classes", WordClasses)

    @cached_property
    def cells(self) -> CellWords:
        return self.section("cells", CellWords)

    def section(self, name: str, kind: type[Section]) -> Section:
        """The file of this name, checked against the fields of `kind`."""
        path = self._folder / f"{name}.toml"
        return convert(read_toml(path) if path.exists() else {}, kind)
