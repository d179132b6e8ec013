"""A document's text, as it arrives in blocks, to sentences."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.model import Place, Sentence
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser, TokenTooLong

_UNSETTLED_CHARACTERS = 1_000
"""A boundary this near the end of a block may look different once the next block is there."""
_LONGEST_WAITING = 2 * TOKEN_CHARACTERS
"""A longer sentence holds a token that will be refused, so it is not kept waiting while it grows."""
_EXCERPT_CHARACTERS = 40
_PARAGRAPH_BREAK = re.compile(r"\n[^\n]*\n|\r\r|[\f\u2029]")


class RawSentence(NamedTuple):
    """A sentence's text, the offset and line in its document where it starts, and the space before it."""

    start: int
    line: int
    gap: str
    text: str


def split_text(blocks: Iterable[str], splitter: Splitter) -> Iterator[RawSentence]:
    """The sentences of a text. Those near the end of a block wait for the next one, which may continue them."""
    text, offset, line = "", 0, 1
    blocks = iter(blocks)
    next_block = next(blocks, None)
    while next_block is not None:
        text += next_block
        next_block = next(blocks, None)
        settled = len(text) if next_block is None else len(text.rstrip()) - _UNSETTLED_CHARACTERS
        done = 0
        for start, end in splitter.spans(text):
            if end > settled and end - start <= _LONGEST_WAITING:
                break
            gap, sentence = text[done:start], text[start:end]
            line += gap.count("\n")
            yield RawSentence(offset + start, line, gap, sentence)
            line += sentence.count("\n")
            done = end
        text, offset = text[done:], offset + done


def analyse(raw: RawSentence, tokeniser: Tokeniser, file: str, line: int = 0) -> Sentence:
    """The sentence as tokens with their readings.

    `file` and `line` are for messages. `line` is given where the whole document stands on one line of its file.
    """
    try:
        items, spans = tokeniser.tokenise(raw.text)
    except TokenTooLong as error:
        message = f"over {TOKEN_CHARACTERS:,} characters stand together with no space"
        line = line or raw.line + raw.text.count("\n", 0, error.offset)
        excerpt = raw.text[error.offset : error.offset + _EXCERPT_CHARACTERS]
        raise SpejdError(Problem(message, file, line, excerpt=excerpt)) from None
    place = Place(raw.start, raw.text, raw.gap, spans)
    return Sentence(items, place, starts_paragraph=bool(_PARAGRAPH_BREAK.search(raw.gap)))
