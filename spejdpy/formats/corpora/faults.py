"""Errors in a corpus. The code that finds one knows only its line, and the file's name is added further out."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_BYTES, SENTENCE_TOKENS

Item = TypeVar("Item")

SENTENCE_MEGABYTES = SENTENCE_BYTES // 2**20
TOO_MANY_TOKENS = f"the sentence has over {SENTENCE_TOKENS:,} tokens"


def fault(message: str, line: int = 0, hint: str = "") -> SpejdError:
    """An error that does not name its file yet."""
    return SpejdError(Problem(message, line=line, hint=hint))


@contextmanager
def faults_in(file: str) -> Iterator[None]:
    """Give this file's name to the faults raised in the block, unless they have one."""
    try:
        yield
    except SpejdError as error:
        raise SpejdError(*(replace(problem, file=problem.file or file) for problem in error.problems)) from None


def with_faults_in(file: str, items: Iterable[Item]) -> Iterator[Item]:
    """The same items, each read under `faults_in`."""
    with faults_in(file):
        yield from items


def check_sentence_length(tokens: int, line: int) -> None:
    if tokens > SENTENCE_TOKENS:
        raise fault(TOO_MANY_TOKENS, line)
