"""One large corpus file over several workers, with the result that one process gives."""

import io
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from typing import BinaryIO, NamedTuple

from spejdpy.batch.workers import Workers
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Passage
from spejdpy.files.streams import BLOCK
from spejdpy.formats.base import CorpusFormat, Document, Source
from spejdpy.formats.division import FilePart, Indivisible
from spejdpy.pipeline.pipeline import Pipeline

PART_OFFSET = 1
"""A worker counts its text as if one character came before it, so that its first sentence has a space too."""
_MOST_SENT_AT_ONCE = 1 << 30


class _PartJob(NamedTuple):
    """A part to annotate. With `scratch` it is written to that file, and without it passages are wanted."""

    part: FilePart
    corpus: CorpusFormat
    tagset_names: tuple[str, ...]
    scratch: str
    every_passage: bool


class _PartResult(NamedTuple):
    """A finished part: the markup to confirm it by, and its file or else its passages and their extent."""

    markup: bytes
    scratch: str = ""
    passages: tuple[Passage, ...] = ()
    sentences: int = 0
    end: int = 0


class SplitCorpus:
    """Annotates a source, whose format `can_be_split`, on local workers."""

    def __init__(self, source: Source, corpus: CorpusFormat, pipeline: Pipeline, workers: Workers) -> None:
        self._source = source
        self._corpus = corpus
        self._pipeline = pipeline
        self._workers = workers

    def write(self, stream: BinaryIO) -> None:
        """Write the annotated corpus in its own format."""
        with tempfile.TemporaryDirectory(prefix="spejdpy-", ignore_cleanup_errors=True) as folder:
            # Writing over a few files in turn is cheaper than making new ones.
            scratch_files = [str(Path(folder, str(slot))) for slot in range(self._workers.window + 1)]
            for done in self._run(scratch_files, every_passage=False):
                if isinstance(done, Document):
                    self._corpus.rewrite(done, stream, self._pipeline.options.writing)
                else:
                    _copy(Path(done.scratch), stream)

    def passages(self, every_passage: bool) -> Iterator[Passage]:
        name, sentences, offset = self._source.name, 0, 0
        for done in self._run([""], every_passage):
            if isinstance(done, Document):
                for passage in done.passages(offset):
                    if every_passage or passage.terms:
                        yield _moved(passage, name, sentences, 0)
                continue
            # The file's first sentence has no space before it.
            shift = offset - PART_OFFSET if sentences else -PART_OFFSET - len(" ")
            yield from (_moved(passage, name, sentences, shift) for passage in done.passages)
            if done.sentences:
                sentences += done.sentences
                offset = done.end + shift

    def _run(self, scratch_files: list[str], every_passage: bool) -> Iterator[Document | _PartResult]:
        """The head as a document, each part that a worker finished, and the rest as a document."""
        source, corpus, corpora = self._source, self._corpus, self._pipeline.corpora
        start = corpora.start(source, corpus)
        tagset = corpora.tagset(start.tagset_names)
        division = corpora.reader(corpus, tagset).divide(source, start.first, start.others)
        yield self._pipeline.annotated(Document(source.name, corpus, tagset, division.head()))
        jobs = (
            _PartJob(part, corpus, start.tagset_names, scratch, every_passage)
            for part, scratch in zip(division.parts(), cycle(scratch_files))
        )
        for _, result in self._workers.map(_annotate_part, jobs):
            if result is None:
                break
            division.confirm(result.markup)
            yield result
        yield self._pipeline.annotated(Document(source.name, corpus, tagset, division.rest()))


def _annotate_part(pipeline: Pipeline, job: _PartJob) -> _PartResult | None:
    """A worker's task. None means that the part must be read with the rest."""
    tagset = pipeline.corpora.tagset(job.tagset_names)
    markup: list[bytes] = []
    pieces = pipeline.corpora.reader(job.corpus, tagset).read_part(job.part, markup)
    document = pipeline.annotated(Document("", job.corpus, tagset, pieces))
    try:
        result = _written(document, job, pipeline) if job.scratch else _listed(document, job.every_passage)
    except (SpejdError, Indivisible, OSError):
        return None
    return result._replace(markup=b"".join(markup))


def _written(document: Document, job: _PartJob, pipeline: Pipeline) -> _PartResult:
    Path(job.scratch).touch()
    with Path(job.scratch).open("r+b", buffering=BLOCK) as stream:
        job.corpus.rewrite(document, stream, pipeline.options.writing)
        stream.truncate()
    return _PartResult(b"", job.scratch)


def _listed(document: Document, every_passage: bool) -> _PartResult:
    kept, sentences, end = [], 0, 0
    for passage in document.passages(PART_OFFSET):
        if not sentences and not passage.gap:
            raise Indivisible
        sentences += 1
        end = passage.start + len(passage.text)
        if every_passage or passage.terms:
            kept.append(passage)
    return _PartResult(b"", passages=tuple(kept), sentences=sentences, end=end)


def _copy(path: Path, stream: BinaryIO) -> None:
    with path.open("rb") as part:
        if sys.platform == "linux" and type(stream) is io.BufferedRandom:
            # Within the kernel, this costs half as much.
            stream.flush()
            while os.sendfile(stream.fileno(), part.fileno(), None, _MOST_SENT_AT_ONCE):
                pass
        else:
            shutil.copyfileobj(part, stream, BLOCK)


def _moved(passage: Passage, doc: str, sentences: int, characters: int) -> Passage:
    """The passage as it is numbered when so many sentences and characters come before it."""
    number, start = passage.number + sentences, passage.start + characters
    terms = [
        replace(term, start=term.start + characters, end=term.end + characters, sentence=number)
        for term in passage.terms
    ]
    return Passage(doc, number, start, passage.text, passage.gap if number else "", terms)
