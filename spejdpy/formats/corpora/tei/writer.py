"""Sentences to the NKJP layers, each in its own file or all in one."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Form, Group, Label, Mark, Sentence, SyntacticWord, Token
from spejdpy.files.streams import is_same_file, write_whole
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import Document, WriteOptions
from spejdpy.formats.corpora.cells import cause_of
from spejdpy.formats.corpora.crossing import LayerMarkup, paragraphs
from spejdpy.formats.corpora.elements import (
    DECLARATION,
    Element,
    insert,
    parsed,
    remove,
    serialised,
    without_inherited,
)
from spejdpy.formats.corpora.spans import FlatSentence
from spejdpy.formats.corpora.tei.layers import LAYER, LAYERS, MORPHOSYNTAX, layer_of, layer_paths
from spejdpy.formats.corpora.tei.reader import (
    ID,
    NKJP,
    REJECTED,
    TeiSentence,
    chosen_of,
    features,
    readings_of,
    segments,
    target,
)

_NAMESPACES: dict[str | None, str] = {None: "http://www.tei-c.org/ns/1.0", "nkjp": NKJP}
_HEADER = (
    DECLARATION
    + f'<teiCorpus xmlns="{_NAMESPACES[None]}" xmlns:nkjp="{NKJP}">\n<TEI>\n<text xml:lang="pl">\n<body>\n'.encode()
)
_FOOTER = b"</body>\n</text>\n</TEI>\n</teiCorpus>\n"
_POINTER = re.compile(rb'( (?:target|corresp|fVal)=")[^"#]*#([^"]*)')
_IDS = re.compile(rb'xml:id="([^"]*)"')


@contextmanager
def layer_streams(output: Path, inputs: Sequence[str]) -> Iterator[tuple[dict[str, BinaryIO], dict[str, str]]]:
    """A stream for each layer that `output` stands for, and the file name of every layer.

    A name with `{layer}` stands for all. A morphosyntax that is one of the `inputs` is left as it is.
    """
    only = layer_of(output.name)
    paths = layer_paths(output.with_name(output.name.replace(only, LAYER)) if only else output)
    streams = {}
    with ExitStack() as stack:
        for layer in [only] if only else LAYERS:
            path = paths[layer]
            if not any(is_same_file(path, given) for given in inputs):
                streams[layer] = stack.enter_context(write_whole(str(path)))
            elif layer != MORPHOSYNTAX:
                raise SpejdError(Problem("the output would overwrite its input", str(path)))
        yield streams, {layer: path.name.removesuffix(".gz") for layer, path in paths.items()}


def write_tei(
    own: Document | None,
    others: Iterable[Document],
    streams: Mapping[str, BinaryIO],
    names: Mapping[str, str],
    options: WriteOptions,
) -> None:
    """`streams` has a stream for each layer that is wanted, or under "" one for all. Pointers use the file `names`."""
    first = "" if "" in streams else LAYERS[0]
    # The layers that bring their own markup around the sentences.
    framed = {first} if own else set()

    def sentences() -> Iterator[tuple[Sentence, bool]]:
        def copied(document: Document) -> Iterator[Sentence | bytes]:
            for piece in document.pieces:
                if isinstance(piece, bytes):
                    framed.add(layer := piece.layer if isinstance(piece, LayerMarkup) else first)
                    if layer in streams:
                        streams[layer].write(piece)
                yield piece

        for document in [own._replace(pieces=copied(own))] if own else others:
            yield from paragraphs(document)

    paragraph = 0
    for number, (sentence, starts) in enumerate(sentences(), 1):
        layers = _layers(sentence, number, options, not first)
        paragraph += starts
        for layer, stream in streams.items():
            if starts and layer not in framed:
                stream.write(b"</p>\n" if paragraph > 1 else _HEADER)
                stream.write(f'<p xml:id="{(layer or "morph").removesuffix("osyntax")}_{paragraph}-p">\n'.encode())
            text = _pointed(layers, layer, names) if layer else _together(layers)
            stream.write(text + b"\n" * (layer not in framed))
    for layer in streams.keys() - framed:
        streams[layer].write((b"</p>\n" if paragraph else _HEADER) + _FOOTER)


def _pointed(layers: dict[str, bytes], layer: str, names: Mapping[str, str]) -> bytes:
    """A layer's sentence, with the right file's name in each pointer to another layer."""
    if layer == LAYERS[0]:
        return layers[layer]
    files = {
        name: quote(names.get(own, "") * (own != layer), errors="surrogateescape").encode()
        for own in sorted(layers, key=layer.__eq__)
        for name in _IDS.findall(layers[own])
    }
    return _POINTER.sub(
        lambda found: b"%b%b#%b" % (found[1], files[found[2]], found[2]) if found[2] in files else found[0],
        layers[layer],
    )


def _together(layers: dict[str, bytes]) -> bytes:
    """The further layers stand inside their sentence, so that the file can be read back as a stream."""
    start, _, end = re.sub(rb"\A<([\w:]+)([^>]*)/>\Z", rb"<\1\2></\1>", layers[LAYERS[0]]).rpartition(b"</")
    further = [
        _renamed(_pointed(layers, layer, {}), f'seg type="{layer}"') + b"\n"
        for layer in LAYERS[1:]
        if b"ptr " in layers[layer]
    ]
    return b"".join([start, *further, b"</", end]) if further else layers[LAYERS[0]]


def _renamed(raw: bytes, start: str) -> bytes:
    raw = re.sub(rb'\A<[\w:]+(?: type="(?:words|groups)")?', f"<{start}".encode(), raw)
    return raw if raw.endswith(b"/>") else raw.rpartition(b"</")[0] + f"</{start.split()[0]}>".encode()


def _layers(sentence: Sentence, number: int, options: WriteOptions, together: bool) -> dict[str, bytes]:
    flat, kept = FlatSentence(sentence.items), sentence.origin
    old: dict[str, bytes] = {}
    if isinstance(kept, TeiSentence):
        name, ids = kept.id, kept.token_ids
        morphosyntax = without_inherited(_edited(kept, flat, options), kept.namespaces)
        old = {layer: _renamed(without_inherited(raw, _NAMESPACES), "s") for layer, raw in kept.layers.items()}
    else:
        name, ids = f"morph_{number}-s", [f"morph_{number}.{at}-seg" for at in range(1, len(flat.tokens) + 1)]
        segs = [
            f'<seg xml:id="{own}"><fs type="morph">'
            f"{_features(token.form, options, own, at in flat.joined, sentence.changed)}</fs></seg>"
            for at, (token, own) in enumerate(zip(flat.tokens, ids, strict=True))
        ]
        morphosyntax = "\n".join([f'<s xml:id="{name}">', *segs, "</s>"]).encode()
    if old and not sentence.changed:
        return {LAYERS[0]: morphosyntax, "words": b"", "groups": b""} | old
    if together and not flat.spans:
        return {LAYERS[0]: morphosyntax, "words": b"", "groups": b""}
    return {LAYERS[0]: morphosyntax} | _syntax(sentence, flat, number, name, ids, options)


def _string(name: str, text: str) -> str:
    return f'<f name="{name}"><string>{escape(text)}</string></f>'


def _lex(base: str, pos: str, symbols: list[str]) -> str:
    msd = f"<vAlt>{''.join(symbols)}</vAlt>" if len(symbols) > 1 else symbols[0]
    ctag = f'<f name="ctag"><symbol value="{escape(pos)}"/></f>'
    return f'<fs type="lex">{_string("base", base)}{ctag}<f name="msd">{msd}</f></fs>'


def _choice(name: str, reading: tuple[str, str]) -> str:
    return (
        f'<fs type="tool_report"><f name="choice" fVal="#{name}"/>{_string("interpretation", ":".join(reading))}</fs>'
    )


def _features(form: Form, options: WriteOptions, name: str = "", joined: bool = False, changed: bool = True) -> str:
    """A token has a `name`. Its only live reading is its choice; where no rule has acted, that says all."""
    is_choice = bool(name) and form.live.bit_count() == 1 and not options.ignore_disamb
    lexes: list[tuple[str, str, list[str]]] = []
    choice = ""
    for index, (base, tag) in enumerate(form.readings):
        live, (pos, _, msd) = form.live >> index & 1, tag.partition(":")
        if not live and options.discard_deleted:
            continue
        marks = {"value": msd} | ({"xml:id": f"{name}.{index + 1}-msd"} if name else {})
        if not live and (changed or not is_choice):
            marks |= {"nkjp:rejected": "true"} | cause_of(form, index)
        if live and is_choice:
            choice = f'\n <f name="disamb">{_choice(marks["xml:id"], (base, tag))}</f>'
        if not lexes or lexes[-1][:2] != (base, pos):
            lexes.append((base, pos, []))
        lexes[-1][2].append(f"<symbol{attributes(marks)}/>")
    interps = "".join(f"\n  {_lex(*lex)}" for lex in lexes)
    nps = '<f name="nps"><binary value="true"/></f>' * joined
    interps = f"<vAlt>{interps}</vAlt>" if len(lexes) > 1 else interps
    return f'{_string("orth", form.orth)}{nps}\n <f name="interps">{interps}</f>{choice}'


def _comment(label: Label) -> str:
    notes = (
        {"rule": label.rule}
        | ({"variant": label.variant} if label.variant else {})
        | ({"helper": "1"} if label.helper else {})
    )
    return f"<!-- {attributes(notes).replace('--', '&#45;&#45;')} -->"


def _syntax(
    sentence: Sentence, flat: FlatSentence, number: int, name: str, ids: list[str], options: WriteOptions
) -> dict[str, bytes]:
    tokens: dict[Entity, str] = dict(zip(flat.tokens, ids, strict=True))
    inside = {child for span in flat.spans if isinstance(span.entity, SyntacticWord) for child in span.entity.children}
    starts = (
        [(span.first, span.entity) for span in flat.spans],
        [pair for pair in enumerate(flat.tokens) if pair[1] not in inside],
    )
    listed: list[Token | SyntacticWord | Group] = [
        entity for _, entity in sorted([*starts[0], *starts[1]], key=lambda pair: pair[0])
    ]
    names = tokens | {
        own: f"{'groups' if isinstance(own, Group) else 'words'}_{number}.{at}-seg" for at, own in enumerate(listed, 1)
    }
    corresp = f' corresp="#{name}"' if name else ""
    words, groups = (
        [f'<s{corresp} xml:id="words_{number}-s">'],
        [f'<s corresp="#words_{number}-s" xml:id="groups_{number}-s">'],
    )
    for entity in listed:
        start = f'<seg xml:id="{names[entity]}">'
        if isinstance(entity, Token):
            live = _features(Form(entity.form.orth, tuple(entity.form.live_readings())), options)
            words.append(f'{start}<fs type="words">{live}</fs>\n <ptr target="#{tokens[entity]}"/></seg>')
            continue
        start += _comment(entity.label)
        children = [child for child in entity.children if not isinstance(child, Mark) and child in names]
        if isinstance(entity, SyntacticWord):
            pointers = "".join(f'\n <ptr target="#{names[child]}"/>' for child in children)
            words.append(f'{start}<fs type="words">{_features(entity.form, options)}</fs>{pointers}</seg>')
            continue
        body = f'{_string("orth", spelling(entity.children))}<f name="type"><symbol value="{escape(entity.type)}"/></f>'
        roles: dict[Entity, str] = {}
        for role, head in (("synh", entity.synh), ("semh", entity.semh)):
            if holder := next((child for child in children if getattr(child, role, child) is head), None):
                roles[holder] = "head" if holder in roles else role
            else:
                body += f'<f name="{role}" fVal="#{names[head]}"/>'
        pointers = "".join(
            f'\n <ptr type="{roles.get(child, "nonhead")}" target="#{names[child]}"/>' for child in children
        )
        groups.append(f'{start}<fs type="group">{body}</fs>{pointers}</seg>')
    return {"words": "\n".join([*words, "</s>"]).encode(), "groups": "\n".join([*groups, "</s>"]).encode()}


def _edited(kept: TeiSentence, flat: FlatSentence, options: WriteOptions) -> bytes:
    if not options.discard_deleted and [token.form for token in flat.tokens] == kept.forms:
        return kept.raw
    etree.register_namespace("nkjp", NKJP)
    element = parsed(kept.raw)
    for (seg, structure), token, before in zip(segments(element), flat.tokens, kept.forms, strict=True):
        _mark(structure, seg.get(ID, ""), before, token.form, options)
    return serialised(element)


def _mark(structure: Element, name: str, before: Form, form: Form, options: WriteOptions) -> None:
    found, known = readings_of(structure), features(structure)
    chosen, symbols = chosen_of(structure, found), [symbol for _, symbol in found]
    choosing = chosen and not options.ignore_disamb
    for base, tag in form.readings[len(found) :]:
        if "interps" not in known:
            known["interps"] = insert(structure, len(structure), '<f name="interps"/>')
        holder, (pos, _, msd) = next(known["interps"].iterchildren("{*}vAlt"), known["interps"]), tag.partition(":")
        symbols.append(insert(holder, len(holder), _lex(base, pos, [f'<symbol value="{escape(msd)}"/>']))[-1][0])
    for index, symbol in enumerate(symbols):
        live = form.live >> index & 1
        if live and not before.live >> index & 1:
            symbol.attrib.pop(REJECTED, "")
            if choosing and not chosen >> index & 1:
                symbol.set(ID, own := symbol.get(ID) or f"{name}.added{index}-msd")
                insert(known["disamb"], len(known["disamb"]), _choice(own, form.readings[index]))
        elif not live and (before.live >> index & 1 or index >= len(found) or (choosing and not form.live)):
            symbol.attrib.update([(REJECTED, "true"), *cause_of(form, index).items()])
    for symbol in [own for own in symbols if options.discard_deleted and own.get(REJECTED) == "true"]:
        for choice in [own for own in structure.iter("{*}f") if target(own.get("fVal")) == symbol.get(ID)]:
            remove(next(choice.iterancestors()))
        lex = symbol if "ctag" in features(symbol) else next(symbol.iterancestors("{*}fs"))
        remove(symbol if len(readings_of(lex)) > 1 else lex)
