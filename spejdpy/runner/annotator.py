"""Running a cascade over inputs of any kind."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from spejdpy.core.decoding import decode_blocks
from spejdpy.core.model import Sentence
from spejdpy.core.tagset import Tagset
from spejdpy.core.tagset_file import BUILT_IN, built_in, fitting_tagsets
from spejdpy.core.terms import Passage, Place, Term, joined_place, terms_of
from spejdpy.core.xml import as_utf8
from spejdpy.corpus.document import Document
from spejdpy.engine.cascade import Cascade, Semantics
from spejdpy.morphology.analyser import standard
from spejdpy.runner.inputs import Source
from spejdpy.runner.loading import Rules
from spejdpy.text.documents import TextDocument, json_documents, word_text
from spejdpy.text.reader import analyse, split_text
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser

if TYPE_CHECKING:
    from spejdpy.corpus.xces.reader import XcesReader


@dataclass(frozen=True)
class Settings:
    """How input is read and rules are run. Without a `tagset`, the input decides."""

    tagset: Tagset | None = None
    ignore_disamb: bool = False
    encoding: str | None = None
    semantics: Semantics = field(default_factory=Semantics)
    splitter: Splitter = field(default_factory=Splitter)


class Annotator:
    """Keeps what it has worked out from one input to the next."""

    def __init__(self, rules: Rules, settings: Settings) -> None:
        self.rules = rules
        self.settings = settings
        self._cascades: dict[tuple[str, ...], Cascade] = {}
        self._xces_readers: dict[Cascade, XcesReader] = {}

    def _cascade(self, tagsets: Iterable[Tagset]) -> Cascade:
        candidates = [self.settings.tagset] if self.settings.tagset else list(tagsets)
        key = tuple(tagset.name for tagset in candidates)
        if key not in self._cascades:
            self._cascades[key] = Cascade(self.rules.programs, self.rules.fitting(candidates), self.settings.semantics)
        return self._cascades[key]

    @cached_property
    def _for_text(self) -> tuple[Cascade, Tokeniser]:
        """Raw text is analysed into the first tagset that the rules fit."""
        given = self.settings.tagset
        cascade = self._cascade([given or self.rules.first_fitting([built_in(name) for name in BUILT_IN])])
        return cascade, Tokeniser(standard(), cascade.tagset)

    def documents(self, source: Source) -> Iterator[Document]:
        if source.kind == "xces":
            yield Document(source.name, source.kind, self._xces(source))
            return
        texts: Iterable[TextDocument]
        if source.kind == "docx":
            texts = [TextDocument(source.name, [word_text(b"".join(source.blocks), source.name)])]
        else:
            blocks = decode_blocks(source.blocks, source.name, self.settings.encoding)
            texts = (
                json_documents(blocks, source.name) if source.kind == "jsonl" else [TextDocument(source.name, blocks)]
            )
        for text in texts:
            yield Document(text.id, source.kind, self.sentences(text, source.name))

    def sentences(self, document: TextDocument, file: str = "") -> Iterator[Sentence]:
        cascade, tokeniser = self._for_text
        for raw in split_text(document.blocks, self.settings.splitter):
            yield cascade.run(analyse(raw, tokeniser, file, document.line))

    def _xces(self, source: Source) -> Iterator[Sentence | bytes]:
        from spejdpy.corpus.xces.reader import XcesReader, sample_tags

        blocks = as_utf8(source.blocks, source.name, self.settings.encoding)
        first = next(blocks)
        cascade = self._cascade(fitting_tagsets(sample_tags(first)))
        if cascade not in self._xces_readers:
            self._xces_readers[cascade] = XcesReader(cascade.tagset, self.settings.ignore_disamb)
        for piece in self._xces_readers[cascade].read(chain([first], blocks), source.name):
            yield piece if isinstance(piece, bytes) else cascade.run(piece)

    def find(self, text: str) -> list[Term]:
        document = Document("", "text", self.sentences(TextDocument("", [text])))
        return [term for passage in passages(document) for term in passage.terms]


def passages(document: Document) -> Iterator[Passage]:
    offset = 0
    for number, sentence in enumerate(document.sentences()):
        is_raw = isinstance(sentence.origin, Place)
        place = sentence.origin if is_raw else joined_place(sentence, offset)
        offset = place.start + len(place.text)
        terms = terms_of(sentence, place, number) if sentence.changed or not is_raw else []
        yield Passage(document.id, number, place.start, place.text, place.gap, terms)
