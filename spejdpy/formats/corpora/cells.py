"""What the readers of TEI, CCL and CoNLL-U share: checked, interned forms, and what they keep of a sentence."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any
from unicodedata import normalize

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_TOKENS, TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading
from spejdpy.formats.base import CorpusReader, Piece, ReadOptions, Source
from spejdpy.tags.tagset import TagError, Tagset


class FormTable:
    """Keeps its cache from file to file."""

    def __init__(self, tagset: Tagset, ignore_disamb: bool) -> None:
        self.tagset = tagset
        self.ignore_disamb = ignore_disamb
        self._shared: Memo[tuple[str, tuple[Reading, ...]], Form] = Memo(lambda key: self._new(*key), 60_000)

    def _new(self, orth: str, readings: tuple[Reading, ...]) -> Form:
        if len(orth) > TOKEN_CHARACTERS:
            raise SpejdError(Problem(f"a token is over {TOKEN_CHARACTERS:,} characters long"))
        for _, tag in readings:
            try:
                self.tagset.tags[tag]
            except TagError as error:
                hint = error.hint or "name the corpus's tagset with --tagset"
                raise fault(f'tag "{tag}" is not in tagset {self.tagset.name}: {error}', 0, hint) from None
        return Form(normalize("NFC", orth), tuple((normalize("NFC", base), tag) for base, tag in readings))

    def form(self, orth: str, readings: Iterable[Reading], line: int, deleted: int = 0, chosen: int = 0) -> Form:
        try:
            form = self._shared[orth, tuple(readings)]
        except SpejdError as error:
            raise fault(error.problems[0].message, line, error.problems[0].hint) from None
        return form.with_live((chosen if chosen and not self.ignore_disamb else form.live) & ~deleted)


class SentenceReader(CorpusReader):
    """A reader that makes its forms with a `FormTable`, and whose faults get their file's name here."""

    def __init__(self, tagset: Tagset, options: ReadOptions) -> None:
        self.forms = FormTable(tagset, options.ignore_disamb)
        self.options = options

    def read(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return named(self.pieces(source, blocks), source.name)

    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        raise NotImplementedError


def fault(message: str, line: int, hint: str = "") -> SpejdError:
    return SpejdError(Problem(message, "", line, hint=hint))


def named(pieces: Iterable[Any], file: str) -> Iterator[Any]:
    """Gives a reader's faults the name of their file."""
    try:
        yield from pieces
    except SpejdError as error:
        raise SpejdError(*(replace(own, file=own.file or file) for own in error.problems)) from None


def check_length(tokens: int, line: int) -> None:
    if tokens > SENTENCE_TOKENS:
        raise fault(f"the sentence has over {SENTENCE_TOKENS:,} tokens", line)


def bits(flags: Iterable[object]) -> int:
    return sum(bool(flag) << index for index, flag in enumerate(flags))


def cause_of(form: Form, index: int) -> dict[str, str]:
    """In a traced run, the attributes that name the rule which deleted a reading."""
    causes = [own for own in form.causes or () if own.reading == index and not form.live >> index & 1]
    return {"rule": causes[-1].rule, "line": str(causes[-1].line)} if causes else {}
