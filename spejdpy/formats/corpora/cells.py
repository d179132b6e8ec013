"""What the readers of TEI, CCL and CoNLL-U share: checked, interned forms, and what they keep of a sentence."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Protocol
from unicodedata import normalize

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_TOKENS, TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading, Sentence
from spejdpy.tags.tagset import TagError, Tagset


@dataclass
class Kept:
    """A sentence's `origin`: its text, its tokens' forms as read, and counts of what only its own format holds."""

    raw: bytes
    line: int
    forms: list[Form] = field(default_factory=list)
    foreign: Counter[str] = field(default_factory=Counter)
    more: Any = None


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


class Format(Protocol):
    """A reader's module. It is given UTF-8, and its faults have no file name yet."""

    def sample_tags(self, start: bytes) -> set[str]: ...

    def read(self, blocks: Iterator[bytes], forms: FormTable) -> Iterator[Sentence | bytes]: ...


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
