"""One large XCES file over several workers, with the result that one process gives.

The file is cut after `</chunk>` tags, unseen. A worker reads its part straight from the file where it can, and
sends back the markup for us to check. If a cut was inside a comment, or a part has any fault, the rest of the file
is read here in the usual way, which gives the exact error.
"""

import io
import os
import shutil
import sys
import tempfile
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, cycle
from pathlib import Path
from typing import BinaryIO, NamedTuple

from spejdpy.batch.inputs import Source
from spejdpy.batch.workers import Workers
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Passage
from spejdpy.files.streams import BLOCK, STANDARD_STREAM
from spejdpy.formats.corpora.xces.document import write_xces
from spejdpy.formats.corpora.xces.segments import Indivisible, PartSkeleton, Skeleton, header_size
from spejdpy.formats.document import Document
from spejdpy.pipeline.pipeline import Pipeline, annotated, passages

PART_BYTES = 4 * BLOCK
_CUT = b"</chunk>"


class _Part(NamedTuple):
    """`content` is empty if the bytes stand at `offset` in the file at `path`."""

    offset: int
    size: int
    path: str = ""
    content: bytes = b""

    def blocks(self) -> Iterator[bytes]:
        if not self.path:
            yield self.content
            return
        with Path(self.path).open("rb") as stream:
            stream.seek(self.offset)
            yield from (stream.read(min(BLOCK, self.size - done)) for done in range(0, self.size, BLOCK))


class _XcesJob(NamedTuple):
    """With `scratch`, the part's XCES is written to that file. Without it, passages are wanted."""

    part: _Part
    tagsets: tuple[str, ...]
    opening: bytes
    scratch: str
    every_passage: bool


class _Found(NamedTuple):
    """Passages counted as if one character came before them, and how many sentences and characters there were."""

    passages: list[Passage]
    sentences: int
    end: int


class SplitXces:
    def __init__(self, source: Source, annotator: Pipeline, workers: Workers) -> None:
        self._source = source
        self._annotator = annotator
        self._workers = workers

    def write(self, stream: BinaryIO) -> None:
        with tempfile.TemporaryDirectory(prefix="spejdpy-", ignore_cleanup_errors=True) as folder:
            for done in self._run(folder, every_passage=False):
                if isinstance(done, Document):
                    write_xces([done], stream, self._annotator.settings.writing)
                    continue
                _copy(Path(done[0].scratch), stream)

    def passages(self, every_passage: bool) -> Iterator[Passage]:
        number = offset = 0
        for done in self._run("", every_passage):
            if isinstance(done, Document):
                for passage in passages(done, offset):
                    if every_passage or passage.terms:
                        yield _moved(passage, self._source.name, number, 0)
                continue
            found = done[1]
            # The file's first sentence has no space before it.
            shift = offset - 1 if number else -2
            yield from (_moved(passage, self._source.name, number, shift) for passage in found.passages)
            if found.sentences:
                number, offset = number + found.sentences, found.end + shift

    def _run(self, folder: str, every_passage: bool) -> Iterator[Document | tuple[_XcesJob, _Found]]:
        """The header as a document, each part that a worker finished, and the rest as a document."""
        source = self._source
        first, blocks = self._annotator.xces_blocks(source)
        tagsets = self._annotator.xces_tagsets(first)
        cascade, reader = self._annotator.for_xces(tagsets)
        skeleton, size = Skeleton(source.name), header_size(first)
        is_as_on_disk = (
            source.path != STANDARD_STREAM and Path(source.path).is_file() and _starts_with(source.path, first)
        )
        parts = _in_file(source, size) if is_as_on_disk else _in_stream(chain([first[size:]], blocks), size)
        taken: deque[_Part] = deque()

        def jobs(opening: bytes) -> Iterator[_XcesJob]:
            # Writing over a few files in turn is cheaper than making new ones.
            for part, slot in zip(parts, cycle(range(self._workers.window + 1))):
                taken.append(part)
                yield _XcesJob(part, tagsets, opening, folder and str(Path(folder, str(slot))), every_passage)

        if size:
            yield Document(source.name, "xces", reader.read(iter([first[:size]]), skeleton, to_the_end=False))
            for job, result in self._workers.map(_annotate, jobs(skeleton.opening())):
                if result is None:
                    break
                skeleton.add(result[0], taken.popleft().size)
                skeleton.flush()
                yield job, result[1]
        rest = (block for part in chain(taken, parts) for block in part.blocks())
        yield annotated(Document(source.name, "xces", reader.read(rest, skeleton)), cascade)


def _copy(path: Path, stream: BinaryIO) -> None:
    with path.open("rb") as part:
        if sys.platform == "linux" and type(stream) is io.BufferedRandom:
            # Within the kernel, this costs half as much.
            stream.flush()
            while os.sendfile(stream.fileno(), part.fileno(), None, 1 << 30):
                pass
        else:
            shutil.copyfileobj(part, stream, BLOCK)


def _starts_with(path: str, start: bytes) -> bool:
    """False for a file that had to be unpacked or transcoded."""
    with Path(path).open("rb") as stream:
        return stream.read(len(start)) == start


def _in_file(source: Source, offset: int) -> Iterator[_Part]:
    total = Path(source.path).stat().st_size
    with Path(source.path).open("rb") as stream:
        while offset < total:
            end, cut = offset + PART_BYTES, -1
            while cut < 0 and end < total:
                stream.seek(end)
                cut = stream.read(1 << 16).find(_CUT)
                end += 1 << 16 if cut < 0 else cut + len(_CUT)
            yield _Part(offset, min(end, total) - offset, source.path)
            source.on_progress(min(end, total) - offset)
            offset = end


def _in_stream(blocks: Iterator[bytes], offset: int) -> Iterator[_Part]:
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) >= PART_BYTES:
            size = cut + len(_CUT) if (cut := held.rfind(_CUT)) >= 0 else len(held)
            yield _Part(offset, size, content=bytes(held[:size]))
            offset += size
            del held[:size]
    yield _Part(offset, len(held), content=bytes(held))


def _annotate(annotator: Pipeline, job: _XcesJob) -> tuple[bytes, _Found] | None:
    """The part's markup and result, or None if the part must be read with the rest."""
    cascade, reader = annotator.for_xces(job.tagsets)
    skeleton = PartSkeleton(job.part.offset, job.opening)
    document = annotated(Document("", "xces", reader.read(job.part.blocks(), skeleton, to_the_end=False)), cascade)
    kept, count, end = [], 0, 0
    try:
        if job.scratch:
            Path(job.scratch).touch()
            with Path(job.scratch).open("r+b", buffering=BLOCK) as stream:
                write_xces([document], stream, annotator.settings.writing)
                stream.truncate()
        else:
            for passage in passages(document, offset=1):
                count, end = count + 1, passage.start + len(passage.text)
                kept += [passage] if job.every_passage or passage.terms else []
                if count == 1 and not passage.gap:
                    raise Indivisible
    except (SpejdError, Indivisible, OSError):
        return None
    markup = b"".join(skeleton.pending)
    return None if b"xmlns" in markup else (markup, _Found(kept, count, end))


def _moved(passage: Passage, doc: str, sentences: int, characters: int) -> Passage:
    number, start = passage.number + sentences, passage.start + characters
    terms = [
        replace(term, start=term.start + characters, end=term.end + characters, sentence=number)
        for term in passage.terms
    ]
    return Passage(doc, number, start, passage.text, passage.gap if number else "", terms)
