"""NKJP TEI to sentences: the morphosyntax, with the words and groups that are in it or in the files beside it."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Sentence, Token
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.files.xml import as_utf8, line_of
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.faults import fault, with_faults_in
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.forms import FormTable
from spejdpy.formats.corpora.losses import IDS
from spejdpy.formats.corpora.origin import KeptSentence, LayerMarkup
from spejdpy.formats.corpora.sentence_reader import SentenceReader
from spejdpy.formats.corpora.tei.layers import FURTHER_LAYERS, layer_of, other_layers
from spejdpy.formats.corpora.tei.pointers import LayerSentence, PointerFollower
from spejdpy.formats.corpora.tei.segmentation import SegmentationFile, is_segmentation
from spejdpy.formats.corpora.tei.structures import (
    TeiSegment,
    features_of,
    form_of,
    segments_of,
    target_of,
    value_of,
)
from spejdpy.formats.corpora.xml_stream import sentence_elements, without_comments
from spejdpy.formats.corpora.xml_tree import (
    XML_ID,
    Element,
    Namespaces,
    inherited_namespaces,
    remove,
    serialised,
    text_of,
)

_HINT = "give the ann_morphosyntax.xml or ann_segmentation.xml of an NKJP text, or its folder"
_KNOWN_FEATURES = {"orth", "nps", "interps", "disamb"}
_HEADER = re.compile(rb"<teiHeader[\s>].*?(?:</teiHeader\s*>|\Z)", re.DOTALL)
_LOOSE_TEXT = re.compile(rb"<(?:seg|ab)[\s>]|<p(?:\s[^>]*)?>\s*[^<\s]")
# A lexeme's part of speech, and the remainder of its structure.
_LEXEME = re.compile(rb"""name=["']ctag["']>\s*<symbol[^>]*?value=["']([a-z]\w*)(.*?)</fs>""", re.DOTALL)
_SYMBOL_VALUE = re.compile(rb"""value=["']([\w:]*)""")


class TeiSentence(KeptSentence):
    """A sentence of TEI. `raw` is its morphosyntax alone.

    Attributes:
        id: Its xml:id, if it has one.
        token_ids: The xml:id of each token.
        namespaces: Those that were declared around it.
        layers: The markup of its further layers, by name.
    """

    id: str
    token_ids: list[str]
    namespaces: Namespaces
    layers: dict[str, bytes]


def sample_tags(start: bytes) -> set[str]:
    tags = set()
    for pos, symbols in _LEXEME.findall(start):
        for msd in _SYMBOL_VALUE.findall(symbols):
            tags.add((pos + b":" + msd).decode().rstrip(":"))
    return tags


class _LayerFile:
    """The file of a further layer, read in step with the morphosyntax. It may leave sentences out."""

    def __init__(self, layer: str, path: str, encoding: str | None) -> None:
        self.layer = layer
        self._name = display_name(path)
        blocks = as_utf8(read_blocks(path), self._name, encoding)
        self._pieces = with_faults_in(self._name, sentence_elements(blocks, "s"))
        self._waiting: Element | None = None

    def advance(self) -> Iterator[LayerMarkup]:
        """Read on until a sentence is waiting, and give the markup before it."""
        if self._waiting is not None:
            return
        for piece in self._pieces:
            if not isinstance(piece, bytes):
                self._waiting = piece
                return
            markup = LayerMarkup(piece)
            markup.layer = self.layer
            yield markup

    def take(self, sentence_ids: set[str]) -> LayerSentence | None:
        """The waiting sentence, if it corresponds to one of these, or does not say to which."""
        sentence = self._waiting
        if sentence is None:
            return None
        target = target_of(sentence, "corresp")
        if target and target not in sentence_ids:
            return None
        self._waiting = None
        return LayerSentence(self._name, sentence)

    def check_all_taken(self) -> None:
        if self._waiting is not None:
            message = "this sentence corresponds to none in the morphosyntax"
            raise SpejdError(Problem(message, self._name, line_of(self._waiting)))


class TeiReader(SentenceReader):
    """Reads each <s>. If the options ask for layers, it reads the files beside an ann_morphosyntax.xml too."""

    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        layer_files = self._layer_files(source.path)
        segmentation = SegmentationFile(source.path, self.analyser)
        for piece in sentence_elements(blocks, "s"):
            for file in layer_files:
                yield from file.advance()
            if not isinstance(piece, bytes):
                if is_segmentation(piece):
                    segmentation.analyse(piece)
                yield _sentence(piece, _layers_beside(piece, layer_files), self.forms)
            elif _LOOSE_TEXT.search(_HEADER.sub(b"", without_comments(piece))):
                raise fault("this TEI has text outside analysed sentences", hint=_HINT)
            else:
                yield piece
        for file in layer_files:
            file.check_all_taken()

    def _layer_files(self, morphosyntax: str) -> list[_LayerFile]:
        if not self.options.with_layers:
            return []
        paths = {layer_of(path.name): str(path) for path in other_layers(morphosyntax)}
        return [_LayerFile(layer, paths[layer], self.options.encoding) for layer in FURTHER_LAYERS if layer in paths]


def _layers_beside(sentence: Element, files: list[_LayerFile]) -> dict[str, LayerSentence]:
    """The sentence's further layers. Its groups may correspond to its words, and not straight to it."""
    layers = {}
    ids = {sentence.get(XML_ID, "")}
    for file in files:
        if layer := file.take(ids):
            layers[file.layer] = layer
            ids.add(layer.element.get(XML_ID, ""))
    return layers


def _sentence(element: Element, layers_beside: dict[str, LayerSentence], forms: FormTable) -> Sentence:
    # Where all layers are in one file, the further ones stand inside their sentence.
    inline = [seg for seg in element.iterchildren("{*}seg") if seg.get("type") in FURTHER_LAYERS]
    layers = layers_beside | {seg.get("type", ""): LayerSentence("", seg) for seg in inline}
    layer_markup = {name: serialised(layer.element) for name, layer in layers.items()}
    for seg in inline:
        remove(seg)

    flat, foreign = FlatSentence(), Counter[str]()
    segments = _token_segments(element)
    for segment in segments:
        _add_token(segment, flat, forms, foreign)
    origin = TeiSentence(
        raw=serialised(element),
        forms=[token.form for token in flat.tokens],
        foreign=foreign,
        id=element.get(XML_ID, ""),
        token_ids=[segment.element.get(XML_ID, "") for segment in segments],
        namespaces=inherited_namespaces(element),
        layers=layer_markup,
    )
    foreign[IDS] = len(segments) + bool(origin.id)

    line = line_of(element)
    tree = PointerFollower(flat, origin.token_ids, forms, foreign).tree(layers.values(), line)
    return Sentence(tree, origin=origin, line=line)


def _token_segments(sentence: Element) -> list[TeiSegment]:
    segments = list(segments_of(sentence))
    has_bare_segments = len(segments) < len(sentence.findall("{*}seg"))
    has_only_text = not segments and bool(text_of(sentence).strip())
    if has_bare_segments or has_only_text:
        raise fault("this sentence has no morphosyntax", line_of(sentence), _HINT)
    return segments


def _add_token(segment: TeiSegment, flat: FlatSentence, forms: FormTable, foreign: Counter[str]) -> None:
    element, structure = segment
    layer = structure.get("type", "morph")
    if layer != "morph":
        raise fault(f'this is a layer of "{layer}", not of morphosyntax', line_of(element), _HINT)
    features = features_of(structure)
    if "orth" not in features or not element.get(XML_ID):
        raise fault("a segment needs an xml:id and an orth", line_of(element))
    # "nps" stands for "no preceding space".
    if value_of(features.get("nps")) in ("true", "1"):
        flat.joined.add(len(flat.tokens))
    flat.tokens.append(Token(form_of(structure, forms)))
    foreign["other features"] += len(features.keys() - _KNOWN_FEATURES)
