"""Checking the tokens of a corpus, and making one shared `Form` of those that are alike."""

from collections.abc import Iterable
from dataclasses import replace
from unicodedata import normalize

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading, Token
from spejdpy.tags.tagset import TagError, Tagset

DISTINCT_TOKENS = 60_000
"""How many tokens a reader's or a writer's cache holds."""
TOKEN_TOO_LONG = Problem(f"a token is over {TOKEN_CHARACTERS:,} characters long")
NO_HEAD = Token(Form("", ()))
"""Stands for a group's head until the reader has found the real one."""


def tag_problem(tag: str, tagset: Tagset) -> Problem | None:
    """Why the tagset refuses this tag, if it does."""
    try:
        tagset.tags[tag]
    except TagError as error:
        hint = error.hint or "name the corpus's tagset with --tagset"
        return Problem(f'tag "{tag}" is not in tagset {tagset.name}: {error}', hint=hint)
    return None


def bit_mask(flags: Iterable[bool]) -> int:
    """A set of readings in the shape of `Form.live`, from a flag for each.

    >>> bin(bit_mask([True, True, False, True]))
    '0b1011'
    """
    return sum(flag << index for index, flag in enumerate(flags))


class FormTable:
    """Makes the forms of a corpus. Each distinct one is checked once, in whichever file it first stands."""

    def __init__(self, tagset: Tagset, ignore_disamb: bool) -> None:
        self.tagset = tagset
        self._ignore_disamb = ignore_disamb
        self._shared: Memo[tuple[str, tuple[Reading, ...]], Form] = Memo(lambda key: self._new(*key), DISTINCT_TOKENS)

    def form(self, orth: str, readings: Iterable[Reading], line: int, *, deleted: int = 0, chosen: int = 0) -> Form:
        """The shared form. `deleted` and `chosen` are the `bit_mask`s of the readings that the corpus marks so."""
        try:
            form = self._shared[orth, tuple(readings)]
        except SpejdError as error:
            raise SpejdError(replace(error.problems[0], line=line)) from None
        live = chosen if chosen and not self._ignore_disamb else form.live
        return form.with_live(live & ~deleted)

    def _new(self, orth: str, readings: tuple[Reading, ...]) -> Form:
        if len(orth) > TOKEN_CHARACTERS:
            raise SpejdError(TOKEN_TOO_LONG)
        for _, tag in readings:
            if problem := tag_problem(tag, self.tagset):
                raise SpejdError(problem)
        return Form(normalize("NFC", orth), tuple((normalize("NFC", base), tag) for base, tag in readings))
