"""`morphology extract` and `morphology check`: the words of annotated corpora."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Form, Sentence, Token, leaves
from spejdpy.formats.base import CorpusFormat, ReadOptions, Source
from spejdpy.formats.corpora.origin import SentenceOrigin
from spejdpy.formats.reading import CorpusLoader
from spejdpy.polish.words.description import Description
from spejdpy.polish.words.extraction import DescriptionChecker, Extraction


class PlacedToken(NamedTuple):
    """A token's form, with its file and line."""

    file: str
    line: int
    form: Form


class CheckResult(NamedTuple):
    """How many readings were checked and refused, and a problem for each distinct refused one."""

    checked: int
    refused: int
    problems: list[Problem]


def corpus_tokens(inputs: Sequence[Input], options: ReadOptions, attempts: Attempts) -> Iterator[PlacedToken]:
    return attempts.each(inputs, partial(_tokens, CorpusLoader(options)))


def _tokens(corpora: CorpusLoader, source: Source) -> Iterator[PlacedToken]:
    if not isinstance(source.format, CorpusFormat):
        hint = "spejdpy annotate --to xces makes one from plain text"
        raise SpejdError(Problem("this is not an annotated corpus", source.name, hint=hint))
    for sentence in corpora.document(source, source.format).sentences():
        lines = _token_lines(sentence, source.format)
        for token in leaves(sentence.items):
            if isinstance(token, Token):
                yield PlacedToken(source.name, next(lines, sentence.line), token.form)


def _token_lines(sentence: Sentence, corpus: CorpusFormat) -> Iterator[int]:
    """The line of each token. Readers keep only a sentence's first, so the rest are counted in its markup."""
    assert isinstance(sentence.origin, SentenceOrigin), "a corpus's sentence keeps its markup"
    markup, line, position = sentence.origin.raw, sentence.line, 0
    for token in corpus.token_start.finditer(markup):
        line += markup.count(b"\n", position, token.start())
        position = token.start()
        yield line


def extract(tokens: Iterable[PlacedToken]) -> list[tuple[str, str, str]]:
    """Each distinct form, lemma and tag, sorted."""
    extraction = Extraction()
    for token in tokens:
        extraction.add(token.form.orth, token.form.live_readings())
    return list(extraction.entries())


def check(tokens: Iterable[PlacedToken], description: Description) -> CheckResult:
    """Find the readings that the description cannot produce."""
    checker, checked = DescriptionChecker(description), 0
    first_seen: dict[tuple[str, str, str], PlacedToken] = {}
    refused: Counter[tuple[str, str, str]] = Counter()
    for token in tokens:
        orth = token.form.orth
        for lemma, tag in token.form.live_readings():
            if not checker.covers(orth, tag):
                continue
            checked += 1
            if not checker.allows(orth, lemma, tag):
                first_seen.setdefault((orth, lemma, tag), token)
                refused[orth, lemma, tag] += 1
    problems = []
    for (orth, lemma, tag), count in refused.items():
        token, times = first_seen[orth, lemma, tag], f" ({count:,} times)" if count > 1 else ""
        problems.append(Problem(f'"{orth}" cannot be {tag} of "{lemma}"{times}', token.file, token.line))
    return CheckResult(checked, refused.total(), problems)
