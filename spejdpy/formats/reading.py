"""Reading a corpus of any format, with or without rules to run on it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from spejdpy.formats.base import CorpusFormat, CorpusReader, Document, ReadOptions, Source
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import built_in, fitting_tagsets


class CorpusStart(NamedTuple):
    """A corpus's first and other blocks in UTF-8, and the built-in tagsets that the first fits equally well."""

    first: bytes
    others: Iterator[bytes]
    tagset_names: tuple[str, ...]


def _first_or_others(candidates: Sequence[Tagset]) -> Tagset:
    return candidates[0].or_else(*candidates[1:])


class CorpusLoader:
    """Turns sources into documents, with one reader for each format and tagset.

    `choose_tagset` makes one tagset of those that fit a corpus. Rules pass their own, since they may suit only some.
    """

    def __init__(
        self, options: ReadOptions, choose_tagset: Callable[[Sequence[Tagset]], Tagset] = _first_or_others
    ) -> None:
        self._options = options
        self._choose_tagset = choose_tagset
        self._tagsets: dict[tuple[str, ...], Tagset] = {}
        self._readers: dict[tuple[CorpusFormat, Tagset], CorpusReader] = {}

    def document(self, source: Source, corpus: CorpusFormat) -> Document:
        """The source, which is in the format `corpus`, as it stands."""
        start = self.start(source, corpus)
        tagset = self.tagset(start.tagset_names)
        pieces = self.reader(corpus, tagset).read(source, chain([start.first], start.others))
        return Document(source.name, corpus, tagset, pieces)

    def start(self, source: Source, corpus: CorpusFormat) -> CorpusStart:
        blocks = corpus.utf8_blocks(source, self._options.encoding)
        first = next(blocks, b"")
        fitting = [] if self._options.tagset else fitting_tagsets(corpus.sample_tags(first))
        return CorpusStart(first, blocks, tuple(tagset.name for tagset in fitting))

    def tagset(self, names: tuple[str, ...]) -> Tagset:
        """The tagset for a corpus that fits these built-in ones. One that the user named goes first."""
        if names not in self._tagsets:
            named = self._options.tagset
            self._tagsets[names] = self._choose_tagset([named] if named else [built_in(name) for name in names])
        return self._tagsets[names]

    def reader(self, corpus: CorpusFormat, tagset: Tagset) -> CorpusReader:
        if (corpus, tagset) not in self._readers:
            self._readers[corpus, tagset] = corpus.reader(tagset, self._options)
        return self._readers[corpus, tagset]
