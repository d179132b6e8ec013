"""A document's text, as it arrives in blocks, to sentences."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.model import Place, Sentence
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser, TokenTooLong

LOOKAHEAD = 1_000
_PARAGRAPH_BREAK = re.compile(r"\n[^\n]*\n|\r\r|[\f\u2029]")


class RawSentence(NamedTuple):
    start: int
    line: int
    gap: str
    text: str


def split_text(blocks: Iterable[str], splitter: Splitter) -> Iterator[RawSentence]:
    """Sentences near the end of a block wait for the next one, which may continue them."""
    text, offset, line = "", 0, 1
    blocks = iter(blocks)
    following = next(blocks, None)
    while following is not None:
        text, following = text + following, next(blocks, None)
        done, settled = 0, len(text.rstrip()) - LOOKAHEAD
        for start, end in splitter.spans(text):
            too_long = end - start > TOKEN_CHARACTERS * 2
            if following is not None and end > settled and not too_long:
                break
            gap, own = text[done:start], text[start:end]
            line += gap.count("\n")
            yield RawSentence(offset + start, line, gap, own)
            line += own.count("\n")
            done = end
        text, offset = text[done:], offset + done


def analyse(raw: RawSentence, tokeniser: Tokeniser, file: str, line: int = 0) -> Sentence:
    """`line` is the document's own, where the whole of it stands on one line of its file."""
    try:
        items, spans = tokeniser.tokenise(raw.text)
    except TokenTooLong as error:
        message = f"over {TOKEN_CHARACTERS:,} characters stand together with no space"
        line = line or raw.line + raw.text.count("\n", 0, error.offset)
        raise SpejdError(Problem(message, file, line, excerpt=raw.text[error.offset :][:40])) from None
    place = Place(raw.start, raw.text, raw.gap, spans)
    return Sentence(items, place, starts_paragraph=bool(_PARAGRAPH_BREAK.search(raw.gap)))
