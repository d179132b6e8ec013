"""Text to analysed tokens with exact offsets.

The text is cut at spaces into runs, a run into stretches, and a stretch into tokens. Each distinct run, and each
distinct stretch, is analysed once.
"""

import re
from collections.abc import Sequence

from msgspec import Struct

from spejdpy.core.memo import Memo
from spejdpy.core.model import NS, Entity, Form, Token
from spejdpy.language.interface import Language
from spejdpy.tags.tagset import Tagset
from spejdpy.text.normalising import SOFT_HYPHEN, is_normal, normalised
from spejdpy.text.stretches import stretch_splitter, words_of_forms

_RUN = re.compile(r"\S+")
# After a hyphen at the end of a line, a run goes on in the next line.
_AFTER_HYPHEN = r"(?<=[^\W_][-‐])[ \t]*+(?>\r\n|\r|\n)[ \t]*+(?=[-‐]?[^\W_])(?!\w{1,4}\)\s)\S+"
_AFTER_SOFT_HYPHEN = r"(?<=\xad)\s*\n[ \t]*\S+"
_HYPHENATED_RUN = re.compile(rf"\S+(?:{_AFTER_HYPHEN}|{_AFTER_SOFT_HYPHEN})*")
_MAY_JOIN_LINES = re.compile(r"[-‐\xad]\s*[\r\n]")


def joined_runs(text: str) -> list[re.Match[str]]:
    """The runs of a text in which one may go on in the next line; none where `str.split` gives them."""
    has_hyphen = "-" in text or "‐" in text or SOFT_HYPHEN in text
    return list(_HYPHENATED_RUN.finditer(text)) if has_hyphen and _MAY_JOIN_LINES.search(text) else []


class _RunToken(Struct, gc=False):
    """A token's form, its start and end in its run, and whether it touches the token before it."""

    form: Form
    start: int
    end: int
    is_joined: bool


class Tokeniser:
    """Divides sentences into tokens with readings in `tagset`. Without a `language`, only marks get readings."""

    def __init__(self, language: Language | None, tagset: Tagset) -> None:
        self._stretches = stretch_splitter(tagset, language)
        self._runs: Memo[str, list[_RunToken]] = Memo(self._divide)

    def tokenise(self, text: str) -> tuple[list[Entity], list[tuple[int, int]]]:
        """A sentence's entities, and the span of each token among them."""
        items: list[Entity] = []
        spans: list[tuple[int, int]] = []
        cached = self._runs.get
        for run in joined_runs(text) or _RUN.finditer(text):
            offset = run.start()
            tokens = cached(run[0])
            if tokens is None:
                tokens = self._runs[run[0]]
            for token in tokens:
                if token.is_joined:
                    items.append(NS)
                items.append(Token(token.form))
                spans.append((offset + token.start, offset + token.end))
        return items, spans

    def words_of(self, run: str) -> tuple[frozenset[str], bool]:
        """In lower case, at least all the orths and bases of the run's tokens; and whether it is surely one token."""
        if run.isalpha() and is_normal(run):
            return self._stretches.words[run]
        if is_normal(run):
            found = [self._stretches.words[stretch] for stretch in self._stretches.stretches(run)]
            return found[0] if len(found) == 1 else (frozenset().union(*[words for words, _ in found]), False)
        return words_of_forms([token.form for token in self._runs[run]])

    def _divide(self, run: str) -> list[_RunToken]:
        text = run
        offsets: Sequence[int] = range(len(run) + 1)
        if not is_normal(run):
            text, offsets = normalised(run, self._stretches.line_end_hyphen)
        tokens: list[_RunToken] = []
        position, previous_end = 0, -1
        for stretch in self._stretches.stretches(text):
            for form in self._stretches.forms[stretch]:
                start = offsets[position]
                position += len(form.orth)
                # A line break or a control character inside the run has become a space.
                if form.orth != " ":
                    tokens.append(_RunToken(form, start, offsets[position], start == previous_end))
                    previous_end = offsets[position]
        return tokens
