"""Running a cascade over inputs of any kind."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from spejdpy.batch.inputs import Source, other_layers
from spejdpy.core.model import Sentence
from spejdpy.core.terms import Passage, Place, Term, joined_place, terms_of
from spejdpy.engine.cascade import Cascade, Semantics, Stage, StageFactory, StepPlan
from spejdpy.engine.trace import TracedStage
from spejdpy.files.decoding import decode_blocks
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.files.xml import as_utf8
from spejdpy.formats.document import Document, WriteOptions
from spejdpy.formats.documents.texts import TextDocument
from spejdpy.formats.registry import CORPUS_FORMATS, format_of, layer_of
from spejdpy.pipeline.loading import Rules
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import BUILT_IN, built_in, fitting_tagsets
from spejdpy.text.reader import analyse, split_text
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser

if TYPE_CHECKING:
    from spejdpy.formats.corpora.cells import FormTable
    from spejdpy.formats.corpora.xces.reader import XcesReader


@dataclass(frozen=True)
class Settings:
    """How input is read and rules are run. Without a `tagset`, the input decides.

    `before` and `after` are steps around the rules. With `lenient_tags`, a bad tag is only a warning.
    With `layers`, the words and groups beside an NKJP ann_morphosyntax are read too.
    """

    tagset: Tagset | None = None
    ignore_disamb: bool = False
    encoding: str | None = None
    semantics: Semantics = field(default_factory=Semantics)
    splitter: Splitter = field(default_factory=Splitter)
    analyse: bool = True
    lenient_tags: bool = False
    trace: bool = False
    discard_deleted: bool = False
    before: tuple[StepPlan, ...] = ()
    after: tuple[StepPlan, ...] = ()
    layers: bool = False

    @property
    def writing(self) -> WriteOptions:
        return WriteOptions(self.ignore_disamb, self.discard_deleted)

    def fingerprint(self) -> str:
        """Equal for settings that give the same results, in any process."""
        tagset = self.tagset and (self.tagset.attributes, self.tagset.classes, self.tagset.ranges)
        words = sorted(self.splitter.after), sorted(self.splitter.before)
        return repr((replace(self, tagset=None, splitter=Splitter()), tagset, words))


class Pipeline:
    """Keeps what it has worked out from one input to the next."""

    def __init__(self, rules: Rules, settings: Settings, stage: StageFactory = Stage) -> None:
        self._stage = TracedStage if settings.trace else stage
        self.rules = rules
        self.settings = settings
        self._cascades: dict[tuple[str, ...], Cascade] = {}
        self._xces_readers: dict[Cascade, XcesReader] = {}
        self._forms: dict[Cascade, FormTable] = {}

    def cascade(self, tagsets: Iterable[Tagset]) -> Cascade:
        candidates = [self.settings.tagset] if self.settings.tagset else list(tagsets)
        key = tuple(tagset.name for tagset in candidates)
        if key not in self._cascades:
            settings, tagset = self.settings, self.rules.fitting(candidates)
            if settings.lenient_tags:
                tagset = tagset.lenient(lambda message: print(message, file=sys.stderr))
            cascade = Cascade(self.rules.programs, tagset, settings.semantics, self._stage)
            cascade.steps[:0] = (plan.bind(tagset) for plan in settings.before)
            cascade.steps += (plan.bind(tagset) for plan in settings.after)
            self._cascades[key] = cascade
        return self._cascades[key]

    @cached_property
    def for_text(self) -> tuple[Cascade, Tokeniser]:
        """Raw text is analysed into the first tagset that the rules fit."""
        given = self.settings.tagset
        tagset = given or self.rules.first_fitting([built_in(name) for name in BUILT_IN])
        morphology = self.rules.options.morphology() if self.settings.analyse else None
        return self.cascade([tagset]), Tokeniser(morphology, tagset)

    def documents(self, source: Source) -> Iterator[Document]:
        """The source's documents, each annotated as it is read."""
        for document, cascade in self.unannotated(source):
            yield annotated(document, cascade)

    def unannotated(self, source: Source) -> Iterator[tuple[Document, Cascade]]:
        """Each document as it stands, with the cascade that fits its tagset."""
        if source.kind == "xces":
            from spejdpy.formats.corpora.xces.segments import Skeleton

            first, blocks = self.xces_blocks(source)
            cascade, reader = self.for_xces(self.xces_tagsets(first))
            yield (
                Document(source.name, source.kind, reader.read(chain([first], blocks), Skeleton(source.name))),
                cascade,
            )
        elif source.kind in CORPUS_FORMATS:
            yield self._corpus(source)
        else:
            for text in source.texts(self.settings.encoding):
                yield Document(text.id, source.kind, self._sentences(text, source.name)), self.for_text[0]

    def _corpus(self, source: Source) -> tuple[Document, Cascade]:
        from spejdpy.formats.corpora.cells import FormTable, named

        reader, encoding = format_of(source.kind), self.settings.encoding
        if source.kind == "conllu":
            blocks: Iterator[bytes] = map(str.encode, decode_blocks(source.blocks, source.name, encoding))
        else:
            blocks = as_utf8(source.blocks, source.name, encoding)
        first = next(blocks, b"")
        blocks = chain([first], blocks)
        cascade = self.cascade(() if self.settings.tagset else fitting_tagsets(reader.sample_tags(first)))
        forms = self._forms.setdefault(cascade, FormTable(cascade.tagset, self.settings.ignore_disamb))
        if source.kind == "tei" and self.settings.layers:
            from spejdpy.formats.corpora.tei.reader import read

            paths = {layer_of(path.name): str(path) for path in other_layers(source.path)}
            beside: dict[str, tuple[str, Iterator[bytes]]] = {
                layer: (name := display_name(paths[layer]), as_utf8(read_blocks(paths[layer]), name, encoding))
                for layer in ("words", "groups")
                if layer in paths
            }
            pieces = read(blocks, forms, beside)
        else:
            pieces = reader.read(blocks, forms)
        return Document(source.name, source.kind, named(pieces, source.name)), cascade

    def _sentences(self, document: TextDocument, file: str = "") -> Iterator[Sentence]:
        tokeniser = self.for_text[1]
        for raw in split_text(document.blocks, self.settings.splitter):
            yield analyse(raw, tokeniser, file, document.line)

    def xces_blocks(self, source: Source) -> tuple[bytes, Iterator[bytes]]:
        """The first block in UTF-8, and the others."""
        blocks = as_utf8(source.blocks, source.name, self.settings.encoding)
        return next(blocks), blocks

    def xces_tagsets(self, first: bytes) -> tuple[str, ...]:
        from spejdpy.formats.corpora.xces.reader import sample_tags

        return () if self.settings.tagset else tuple(tagset.name for tagset in fitting_tagsets(sample_tags(first)))

    def for_xces(self, tagsets: Iterable[str]) -> "tuple[Cascade, XcesReader]":
        from spejdpy.formats.corpora.xces.reader import XcesReader

        cascade = self.cascade(map(built_in, tagsets))
        if cascade not in self._xces_readers:
            self._xces_readers[cascade] = XcesReader(cascade.tagset, self.settings.ignore_disamb)
        return cascade, self._xces_readers[cascade]

    def of_text(self, text: str) -> Document:
        return annotated(Document("", "text", self._sentences(TextDocument("", [text]))), self.for_text[0])

    def find(self, text: str) -> list[Term]:
        return [term for passage in passages(self.of_text(text)) for term in passage.terms]


def annotated(document: Document, cascade: Cascade) -> Document:
    return document._replace(
        pieces=(piece if isinstance(piece, bytes) else cascade.run(piece) for piece in document.pieces)
    )


def passages(document: Document, offset: int = 0) -> Iterator[Passage]:
    for number, sentence in enumerate(document.sentences()):
        passage = passage_of(sentence, document.id, number, offset)
        offset = passage.start + len(passage.text)
        yield passage


def passage_of(sentence: Sentence, doc: str | int, number: int, offset: int = 0) -> Passage:
    """`offset` is where the previous sentence ended, which a sentence of raw text knows for itself."""
    is_raw = isinstance(sentence.origin, Place)
    place = sentence.origin if is_raw else joined_place(sentence, offset)
    terms = terms_of(sentence, place, number) if sentence.changed or not is_raw else []
    return Passage(doc, number, place.start, place.text, place.gap, terms)
