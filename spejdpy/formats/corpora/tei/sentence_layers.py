"""One sentence's markup in each layer, and fitting it for separate files or for a single one."""

import re
from collections.abc import Mapping
from typing import TypeAlias
from urllib.parse import quote

from spejdpy.core.model import Sentence
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.tei.editing import edited_morphosyntax
from spejdpy.formats.corpora.tei.further_layers import FurtherLayers
from spejdpy.formats.corpora.tei.layers import FURTHER_LAYERS, LAYERS, MORPHOSYNTAX
from spejdpy.formats.corpora.tei.new_structures import token_structure
from spejdpy.formats.corpora.tei.reader import TeiSentence
from spejdpy.formats.corpora.tei.structures import NKJP, TEI
from spejdpy.formats.corpora.xml_tree import Namespaces, without_declarations

SentenceLayers: TypeAlias = dict[str, bytes]
"""For each of the `LAYERS`, the sentence's <s>, or nothing."""

_ROOT_NAMESPACES: Namespaces = {None: TEI, "nkjp": NKJP}
_POINTER = re.compile(rb'(?P<attribute> (?:target|corresp|fVal)=")[^"#]*#(?P<id>[^"]*)')
_ID = re.compile(rb'xml:id="([^"]*)"')
_EMPTY_ELEMENT = re.compile(rb"\A<([\w:]+)([^>]*)/>\Z")
_LAYER_START = re.compile(rb'\A<[\w:]+(?: type="(?:words|groups)")?')


def sentence_layers(sentence: Sentence, number: int, options: WriteOptions, *, in_one_file: bool) -> SentenceLayers:
    """The layers of the sentence that is number `number` in its file."""
    flat, origin = FlatSentence(sentence.items), sentence.origin
    layers = dict.fromkeys(LAYERS, b"")
    if isinstance(origin, TeiSentence):
        sentence_id, token_ids = origin.id, origin.token_ids
        edited = edited_morphosyntax(origin, [token.form for token in flat.tokens], options)
        layers[MORPHOSYNTAX] = without_declarations(edited, origin.namespaces)
        if origin.layers and not sentence.changed:
            return layers | _layers_as_read(origin)
    else:
        sentence_id = f"morph_{number}-s"
        token_ids = [f"morph_{number}.{serial}-seg" for serial in range(1, len(flat.tokens) + 1)]
        layers[MORPHOSYNTAX] = _new_morphosyntax(flat, sentence_id, token_ids, options, changed=sentence.changed)
    if in_one_file and not flat.spans:
        return layers
    return layers | FurtherLayers(flat, number, token_ids, options).markup(sentence_id)


def _layers_as_read(origin: TeiSentence) -> SentenceLayers:
    return {layer: _renamed(without_declarations(raw, _ROOT_NAMESPACES), "s") for layer, raw in origin.layers.items()}


def _new_morphosyntax(
    flat: FlatSentence, sentence_id: str, token_ids: list[str], options: WriteOptions, *, changed: bool
) -> bytes:
    lines = [f'<s xml:id="{sentence_id}">']
    for position, (token, token_id) in enumerate(zip(flat.tokens, token_ids, strict=True)):
        structure = token_structure(token.form, token_id, options, is_joined=position in flat.joined, changed=changed)
        lines.append(f'<seg xml:id="{token_id}">{structure}</seg>')
    lines.append("</s>")
    return "\n".join(lines).encode()


def linked_layer(layers: SentenceLayers, layer: str, file_names: Mapping[str, str]) -> bytes:
    """One layer's markup, with the right file's name in each pointer to another layer."""
    if layer == MORPHOSYNTAX:
        return layers[layer]
    file_of_id: dict[bytes, bytes] = {}
    for other_layer, markup in layers.items():
        if other_layer != layer:
            file_name = quote(file_names.get(other_layer, ""), errors="surrogateescape").encode()
            file_of_id |= dict.fromkeys(_ID.findall(markup), file_name)
    file_of_id |= dict.fromkeys(_ID.findall(layers[layer]), b"")

    def linked(pointer: re.Match[bytes]) -> bytes:
        attribute, target = pointer.groups()
        if target not in file_of_id:
            return pointer[0]
        return b"%b%b#%b" % (attribute, file_of_id[target], target)

    return _POINTER.sub(linked, layers[layer])


def merged_layers(layers: SentenceLayers) -> bytes:
    """The morphosyntax with the further layers inside it, so that a single file can be read back as a stream."""
    inline = [
        _renamed(linked_layer(layers, layer, {}), "seg", f' type="{layer}"') + b"\n"
        for layer in FURTHER_LAYERS
        if b"ptr " in layers[layer]
    ]
    if not inline:
        return layers[MORPHOSYNTAX]
    with_end_tag = _EMPTY_ELEMENT.sub(rb"<\1\2></\1>", layers[MORPHOSYNTAX])
    end_tag = with_end_tag.rindex(b"</")
    return b"".join([with_end_tag[:end_tag], *inline, with_end_tag[end_tag:]])


def _renamed(layer_markup: bytes, name: str, type_attribute: str = "") -> bytes:
    """A further layer is an <s> in its file, and a <seg> with a type inside a sentence. This makes it either."""
    markup = _LAYER_START.sub(f"<{name}{type_attribute}".encode(), layer_markup)
    if markup.endswith(b"/>"):
        return markup
    unclosed, _, _ = markup.rpartition(b"</")
    return unclosed + f"</{name}>".encode()
