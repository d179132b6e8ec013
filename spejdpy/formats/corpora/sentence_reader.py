"""The base of the readers of TEI, CCL and CoNLL-U."""

from collections.abc import Iterator
from functools import cached_property

from spejdpy.formats.base import CorpusReader, Piece, ReadOptions, Source
from spejdpy.formats.corpora.analysis import TokenAnalyser
from spejdpy.formats.corpora.faults import with_faults_in
from spejdpy.formats.corpora.forms import FormTable
from spejdpy.tags.tagset import Tagset


class SentenceReader(CorpusReader):
    """A reader that parses every sentence, and makes its forms with a `FormTable`."""

    def __init__(self, tagset: Tagset, options: ReadOptions) -> None:
        self.forms = FormTable(tagset, options.ignore_disamb)
        self.options = options

    @cached_property
    def analyser(self) -> TokenAnalyser:
        return TokenAnalyser(self.options.analyser, self.forms.tagset)

    def read(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return with_faults_in(source.name, self.pieces(source, blocks))

    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        """Like `read`, but its faults need not name the file."""
        raise NotImplementedError
