"""Documents to the NKJP layers, each in a file for itself or all in one."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Sentence
from spejdpy.files.streams import is_same_file, write_whole
from spejdpy.formats.base import Document, Piece, WriteOptions
from spejdpy.formats.corpora.losses import EMPTY_TEI_HEADER
from spejdpy.formats.corpora.origin import LayerMarkup
from spejdpy.formats.corpora.paragraphs import with_paragraph_starts
from spejdpy.formats.corpora.tei.layers import GROUPS, LAYER, LAYERS, MORPHOSYNTAX, WORDS, layer_of, layer_paths
from spejdpy.formats.corpora.tei.sentence_layers import linked_layer, merged_layers, sentence_layers
from spejdpy.formats.corpora.tei.structures import NKJP, TEI
from spejdpy.formats.corpora.xml_tree import DECLARATION

_MERGED = "merged"
"""Stands for a layer's name where one stream takes all the layers."""
_ID_PREFIXES = {_MERGED: "morph", MORPHOSYNTAX: "morph", WORDS: "words", GROUPS: "groups"}
_ROOT = f'<teiCorpus xmlns="{TEI}" xmlns:nkjp="{NKJP}">\n'.encode()
_HEADER = DECLARATION + _ROOT + b'%b<TEI>\n%b<text xml:lang="pl">\n<body>\n' % (EMPTY_TEI_HEADER, EMPTY_TEI_HEADER)
_FOOTER = b"</body>\n</text>\n</TEI>\n</teiCorpus>\n"


class TeiWriter:
    """Writes one output. `streams` has each layer that is wanted, and pointers between layers use the `file_names`."""

    def __init__(self, streams: Mapping[str, BinaryIO], file_names: Mapping[str, str], options: WriteOptions) -> None:
        self._streams = streams
        self._file_names = file_names
        self._options = options
        self._main_layer = _MERGED if _MERGED in streams else MORPHOSYNTAX
        # These layers take the markup around their sentences from the input. The others get new markup.
        self._copied_layers: set[str] = set()
        self._sentences = 0
        self._paragraphs = 0

    def write(self, native: Document | None, foreign: Iterable[Document]) -> None:
        """Write a document that was read from TEI or, if there is none, those of other formats."""
        documents = foreign
        if native:
            self._copied_layers.add(self._main_layer)
            documents = [native._replace(pieces=self._copying_markup(native.pieces))]
        for document in documents:
            for sentence, starts_paragraph in with_paragraph_starts(document):
                if starts_paragraph:
                    self._start_paragraph()
                self._write_sentence(sentence)
        for stream in self._new_streams().values():
            stream.write(b"</p>\n" if self._paragraphs else _HEADER)
            stream.write(_FOOTER)

    def _copying_markup(self, pieces: Iterator[Piece]) -> Iterator[Piece]:
        """The same pieces. As they are read, the markup among them is written to the layer that it came from."""
        for piece in pieces:
            if isinstance(piece, bytes):
                layer = piece.layer if isinstance(piece, LayerMarkup) else self._main_layer
                self._copied_layers.add(layer)
                if layer in self._streams:
                    self._streams[layer].write(piece)
            yield piece

    def _new_streams(self) -> dict[str, BinaryIO]:
        return {layer: stream for layer, stream in self._streams.items() if layer not in self._copied_layers}

    def _start_paragraph(self) -> None:
        self._paragraphs += 1
        for layer, stream in self._new_streams().items():
            stream.write(b"</p>\n" if self._paragraphs > 1 else _HEADER)
            stream.write(f'<p xml:id="{_ID_PREFIXES[layer]}_{self._paragraphs}-p">\n'.encode())

    def _write_sentence(self, sentence: Sentence) -> None:
        self._sentences += 1
        in_one_file = self._main_layer == _MERGED
        layers = sentence_layers(sentence, self._sentences, self._options, in_one_file=in_one_file)
        for layer, stream in self._streams.items():
            stream.write(merged_layers(layers) if in_one_file else linked_layer(layers, layer, self._file_names))
            if layer not in self._copied_layers and (in_one_file or layers[layer]):
                stream.write(b"\n")


def single_file_writer(stream: BinaryIO, options: WriteOptions) -> TeiWriter:
    return TeiWriter({_MERGED: stream}, {}, options)


@contextmanager
def layer_files_writer(output: Path, inputs: Sequence[str], options: WriteOptions) -> Iterator[TeiWriter]:
    """A writer of the layer that `output` names, or of all if the name has `{layer}` in it.

    A morphosyntax that is one of the `inputs` is left as it is.
    """
    if named_layer := layer_of(output.name):
        wanted: Sequence[str] = [named_layer]
        paths = layer_paths(output.with_name(output.name.replace(named_layer, LAYER)))
    else:
        wanted, paths = LAYERS, layer_paths(output)
    streams = {}
    with ExitStack() as stack:
        for layer in wanted:
            path = paths[layer]
            if not any(is_same_file(path, given) for given in inputs):
                streams[layer] = stack.enter_context(write_whole(str(path)))
            elif layer != MORPHOSYNTAX:
                raise SpejdError(Problem("the output would overwrite its input", str(path)))
        file_names = {layer: path.name.removesuffix(".gz") for layer, path in paths.items()}
        yield TeiWriter(streams, file_names, options)
