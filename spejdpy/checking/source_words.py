"""Whether a glossary's word in a source is the term, and not a name, a compound, code or another part of speech."""

import re
from collections.abc import Callable
from typing import NamedTuple

from spejdpy.checking.foreign_terms import ForeignHit, ForeignTerm
from spejdpy.language.usage import VERB, UsageRules
from spejdpy.text.code import is_in_code
from spejdpy.text.reader import RawSentence

_REACH = 40
_JOINED_BEFORE = re.compile(r"[^\W_][-‐‑]\Z")
_JOINED_AFTER = re.compile(r"[-‐‑][^\W_]")
_WORD_BEFORE = re.compile(r"(?<![^\W_])(?:[^\W\d_]{3,}|[A-Z]\w*)[ /]\Z")
_WORD_AFTER = re.compile(r"[ /](?:[^\W\d_]{3,}|[A-Z]\w*)\b")
_OPENS_SENTENCE = re.compile(r"(?:\A|[.:!?\n])[\W\d]*\Z")
_ENCLOSED = re.compile(r"""(?s)[<\["'“‘`].*[>\]"'”’`]""")
_QUOTES = re.compile("[\"'„“”‘’«»]")
_CODE_SIGNS = re.compile(r"[{};]\s*$|=>|[=!]=|\w = \S|\w\(\)|\w\.\w+\(|^\s*(?:\$|>>>) ", re.MULTILINE)


class SourceWord(NamedTuple):
    """A hit in its `sentence`, beside the `translation` of that sentence or of the whole unit."""

    hit: ForeignHit
    sentence: RawSentence
    translation: str

    @property
    def span(self) -> tuple[int, int]:
        return self.hit.term.start - self.sentence.start, self.hit.term.end - self.sentence.start

    @property
    def before(self) -> str:
        return self.sentence.text[max(0, self.span[0] - _REACH) : self.span[0]]

    @property
    def after(self) -> str:
        return self.sentence.text[self.span[1] : self.span[1] + _REACH]

    def stands_alone(self) -> bool:
        """Whether it is a word of prose, and no part of a compound, of code or of a name."""
        is_joined = _JOINED_BEFORE.search(self.before) or _JOINED_AFTER.match(self.after)
        return not (is_joined or is_in_code(self.sentence.text, *self.span) or self._is_quoted_on_purpose())

    def _is_quoted_on_purpose(self) -> bool:
        """Whether the translation repeats it as a name or as code, and has not merely left it untranslated."""
        written, before, after = self.hit.term.text, self.before, self.after
        if written not in self.translation:
            return False
        if self.sentence.text == self.translation and not _CODE_SIGNS.search(self.translation):
            return len(self.translation.split()) > 1 and self.translation.istitle()
        line = before.rpartition("\n")[2] + written + after.partition("\n")[0]
        if _CODE_SIGNS.search(line) and line.strip() in self.translation:
            return True
        has_own_capital = written[0].isupper() and not self.hit.term.lemma[0].isupper()
        if has_own_capital and (
            written.isupper() or not _OPENS_SENTENCE.search(before) or self._is_capitalised_inside()
        ):
            return True
        enclosed = before[-1:] + written + after[:1]
        if _ENCLOSED.fullmatch(enclosed) and _QUOTES.sub('"', enclosed) in _QUOTES.sub('"', self.translation):
            return True
        left, right = _WORD_BEFORE.search(before), _WORD_AFTER.match(after)
        with_neighbour = [left and left[0] + written, right and written + right[0]]
        return any(words in self.translation for words in filter(None, with_neighbour))

    def _is_capitalised_inside(self) -> bool:
        return bool(re.search(rf"[^\W\d_],? {re.escape(self.hit.term.text)}", self.translation))

    def may_be(
        self, term: ForeignTerm, wanted: set[str], usage: UsageRules, is_command: Callable[[], bool | None]
    ) -> bool:
        """Whether it can be one of the `wanted` parts of speech here.

        `is_command` tells whether the translation starts with an imperative; None if it has a verb of another kind.
        """
        if not wanted or not usage.data.rules or (" " in term.text and wanted != {VERB}):
            return True
        start, end = self.span
        is_hyphenated_verb = wanted == {VERB} and self.hit.term.text.count("-") > term.text.count("-")
        if is_hyphenated_verb:
            return False
        rule = usage.rule_for(self.sentence.text, start, end, term.text)
        if rule and not rule.may_be_command:
            return not wanted.isdisjoint(rule.parts_of_speech)
        is_ambiguous = usage.is_noun_and_verb(term.text)
        if wanted == {VERB}:
            is_alone = not self.before.strip() and not any(map(str.isalpha, self.after))
            return not is_ambiguous or is_alone or (bool(rule) and is_command() is not False)
        opens_command = rule and _OPENS_SENTENCE.search(self.before) and is_command()
        return VERB in wanted or not opens_command
