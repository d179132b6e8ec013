"""Telling a word's part of speech by its neighbours, for a language that has no tags."""

import re
from functools import cached_property

from msgspec import Struct, field

from spejdpy.language.lists import WordLists, one_of

NOUN, VERB, ADJECTIVE = "noun", "verb", "adjective"
_TOKEN = re.compile(r"['’]\w+|\w+|[^\w\s\"“”]")
_MASKED = re.compile(r"[\ufffc\x1a]\x1a*")
_REACH = 50
_EDGE, _PLACEHOLDER = "¶", "◊"


class UsageRule(Struct, frozen=True, forbid_unknown_fields=True):
    """What a word can be. The expressions see words and marks in lower case, with a space between each two.

    `<name>` in them stands for any of the `words` of that name, `¶` for a sentence's edge and `◊` for a placeholder.

    Attributes:
        parts_of_speech: What the word can be if all the conditions hold.
        word: An expression for the word itself.
        is_inflected: Whether it must differ from the term, or must not.
        before: An expression for what stands just before it.
        after: One for what follows it.
        may_be_command: Whether an imperative could stand here.
    """

    parts_of_speech: frozenset[str] = field(name="is")
    word: str = ".*"
    is_inflected: bool | None = None
    before: str = ".*"
    after: str = ".*"
    may_be_command: bool = False


class UsageData(Struct, frozen=True, forbid_unknown_fields=True):
    """A language's `usage.toml`.

    Attributes:
        verb_marker: What a glossary writes before a verb.
        articles: The words that a text may change or drop inside a term.
        expressions: Phrases whose words do not have their own meanings.
        also_nouns: The verbs that are as often nouns.
        words: Lists of expressions, by name.
        rules: The first that fits decides.
    """

    verb_marker: str = ""
    articles: tuple[str, ...] = ()
    expressions: tuple[str, ...] = ()
    also_nouns: str = ""
    words: dict[str, list[str]] = {}
    rules: tuple[UsageRule, ...] = ()


class UsageRules:
    def __init__(self, lists: WordLists) -> None:
        self.data = lists.section("usage", UsageData)
        self._also_nouns = frozenset(self.data.also_nouns.split())

    def is_noun_and_verb(self, word: str) -> bool:
        return word.lower() in self._also_nouns

    def _filled(self, template: str) -> str:
        return re.sub(r"<(\w+)>", lambda name: one_of(self.data.words[name[1]]), template)

    @cached_property
    def _tests(self) -> list[tuple[UsageRule, re.Pattern[str], re.Pattern[str], re.Pattern[str]]]:
        return [
            (
                rule,
                re.compile(rule.word),
                re.compile(rf"(?<!\S)(?:{self._filled(rule.before)})\Z"),
                re.compile(rf"(?:{self._filled(rule.after)})(?!\S)"),
            )
            for rule in self.data.rules
        ]

    def rule_for(self, sentence: str, start: int, end: int, term: str) -> UsageRule | None:
        """The rule that decides what the `term` is at this place; None if its neighbours do not tell."""
        word = sentence[start:end].lower()
        is_inflected = not term.lower().startswith(word)
        before = _spaced((_EDGE if start <= _REACH else "") + sentence[max(0, start - _REACH) : start])
        after = _spaced(sentence[end : end + _REACH] + (_EDGE if end + _REACH >= len(sentence) else ""))
        for rule, of_word, of_before, of_after in self._tests:
            fits_word = rule.is_inflected in (None, is_inflected) and of_word.fullmatch(word)
            if fits_word and of_after.match(after) and of_before.search(before):
                return rule
        return None


def _spaced(text: str) -> str:
    return " ".join(_TOKEN.findall(_MASKED.sub(_PLACEHOLDER, text).lower()))
