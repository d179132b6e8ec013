"""A document's text, as it arrives in blocks, to sentences."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.line_ends import count_line_ends
from spejdpy.core.model import Place, Sentence
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser

EARLIER_SENTENCES = 5
_UNSETTLED_CHARACTERS = 1_000
"""A boundary this near the end of a block may look different once the next block is there."""
_LONGEST_WAITING = 2 * TOKEN_CHARACTERS
"""A longer sentence holds a run that will be passed over, so it is not kept waiting while it grows."""
_EXCERPT_CHARACTERS = 40
LONG_RUN = re.compile(rf"(?<!\S)\S{{{TOKEN_CHARACTERS + 1},}}")
_PARAGRAPH_BREAK = re.compile(r"\n[^\n]*\n|\r\r|[\f\u2029]")


class RawSentence(NamedTuple):
    """A sentence's text, the offset and line in its document where it starts, and the space before it.

    `earlier` has the texts of the last few sentences, so that what is found in it never depends on who reads it.
    """

    start: int
    line: int
    gap: str
    text: str
    earlier: tuple[str, ...] = ()


class TextPlace(Place):
    """The place of a sentence of raw text, with its `earlier` ones."""

    earlier: tuple[str, ...] = ()


def split_text(blocks: Iterable[str], splitter: Splitter) -> Iterator[RawSentence]:
    """The sentences of a text. Those near the end of a block wait for the next one, which may continue them."""
    text, offset, line = "", 0, 1
    earlier: tuple[str, ...] = ()
    blocks = iter(blocks)
    next_block = next(blocks, None)
    while next_block is not None:
        text += next_block
        next_block = next(blocks, None)
        filled = text.rstrip()
        is_before_blank = len(text) - len(filled) > _LONGEST_WAITING
        settled = len(filled) if next_block is None or is_before_blank else len(filled) - _UNSETTLED_CHARACTERS
        done = 0
        for start, end in splitter.spans(filled):
            if end > settled and end - start <= _LONGEST_WAITING:
                break
            gap, sentence = text[done:start], text[start:end]
            line += count_line_ends(gap)
            yield RawSentence(offset + start, line, gap, sentence, earlier)
            if len(sentence) <= TOKEN_CHARACTERS:
                earlier = (*earlier[1 - EARLIER_SENTENCES :], sentence)
            line += count_line_ends(sentence)
            done = end
        if is_before_blank:
            # Endless space is not kept. The cut must not part a CR from its LF.
            cut = len(text) - _UNSETTLED_CHARACTERS
            cut -= text[cut - 1] == "\r"
            line += count_line_ends(text[done:cut])
            done = cut
        text, offset = text[done:], offset + done


def without_long_runs(
    sentences: Iterable[RawSentence], on_long_run: Callable[[RawSentence], None]
) -> Iterator[RawSentence]:
    """The sentences without the runs that are over the limit. `on_long_run` is given each of those."""
    run_end = -1
    for raw in sentences:
        if raw.start == run_end:  # The run goes on from the previous block.
            run_end += len(raw.text.split(maxsplit=1)[0])
            raw = _part(raw, run_end - raw.start, len(raw.text))
        # The splitter cuts a long sentence at its first space past the limit, so such a run is its last.
        if len(raw.text) > TOKEN_CHARACTERS and (run := LONG_RUN.search(raw.text)):
            run_end = raw.start + run.end()
            on_long_run(_part(raw, *run.span()))
            raw = _part(raw, 0, run.start())
        if raw.text:
            yield raw


def long_run_problem(run: str, file: str, line: int) -> Problem:
    message = f"over {TOKEN_CHARACTERS:,} characters stand together with no space"
    return Problem(message, file, line, excerpt=run[:_EXCERPT_CHARACTERS])


def _part(raw: RawSentence, start: int, end: int) -> RawSentence:
    text = raw.text[start:end].lstrip()
    start = end - len(text)
    return raw._replace(start=raw.start + start, line=raw.line + count_line_ends(raw.text[:start]), text=text.rstrip())


def analyse(raw: RawSentence, tokeniser: Tokeniser) -> Sentence:
    """The sentence as tokens with their readings."""
    items, spans = tokeniser.tokenise(raw.text)
    place = TextPlace(raw.start, raw.text, raw.gap, spans, raw.line, raw.earlier)
    return Sentence(items, place, starts_paragraph=bool(_PARAGRAPH_BREAK.search(raw.gap)))
