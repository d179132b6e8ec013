"""NKJP TEI to sentences: the morphosyntax, with the words and groups that are in it or in the files beside it."""

import html
import re
from collections import Counter
from collections.abc import Iterator, Mapping

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import ENTITY_DEPTH
from spejdpy.core.model import Form, Group, Label, Reading, Sentence, SyntacticWord, Token
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.files.xml import as_utf8, line_of
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.cells import FormTable, SentenceReader, bits, fault, named
from spejdpy.formats.corpora.crossing import LayerMarkup
from spejdpy.formats.corpora.elements import Element, holds, inherited, remove, serialised, split, text_of
from spejdpy.formats.corpora.origin import KeptSentence
from spejdpy.formats.corpora.spans import NO_HEAD, FlatSentence, Span
from spejdpy.formats.corpora.tei.layers import LAYERS, layer_of, other_layers

ID = "{http://www.w3.org/XML/1998/namespace}id"
NKJP = "http://www.nkjp.pl/ns/1.0"
REJECTED = f"{{{NKJP}}}rejected"
_HINT = "give the ann_morphosyntax.xml of an NKJP text, or its folder"


class TeiSentence(KeptSentence):
    """Adds the ids of the sentence and of its tokens, the namespaces around it, and its further layers as read."""

    id: str
    namespaces: Mapping[str | None, str]
    token_ids: list[str]
    layers: dict[str, bytes]


class TeiReader(SentenceReader):
    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        paths = (
            {layer_of(path.name): str(path) for path in other_layers(source.path)} if self.options.with_layers else {}
        )
        beside = {
            layer: (name := display_name(paths[layer]), as_utf8(read_blocks(paths[layer]), name, self.options.encoding))
            for layer in LAYERS[1:]
            if layer in paths
        }
        return read(blocks, self.forms, beside)


def sample_tags(start: bytes) -> set[str]:
    tags = set()
    for pos, rest in re.findall(rb"""(?s)name=["']ctag["']>\s*<symbol[^>]*?value=["']([a-z]\w*)(.*?)</fs>""", start):
        tags |= {(pos + b":" + msd).decode().rstrip(":") for msd in re.findall(rb"""value=["']([\w:]*)""", rest)}
    return tags


def features(structure: Element) -> dict[str, Element]:
    return {own.get("name", ""): own for own in structure.iterchildren("{*}f")}


def value(feature: Element | None) -> str:
    inner = None if feature is None else next(feature.iterchildren("{*}*"), feature)
    return "" if inner is None else inner.get("value") or text_of(inner).strip()


def target(pointer: str | None) -> str:
    return (pointer or "").rpartition("#")[2]


def readings_of(structure: Element) -> list[tuple[Reading, Element]]:
    """Each reading, with the element that stands for it."""
    found = []
    for lex in structure.iter("{*}fs"):
        own = features(lex)
        if "ctag" in own:
            base, pos = value(own.get("base")), value(own["ctag"])
            for symbol in (list(own["msd"].iter("{*}symbol")) if "msd" in own else []) or [lex]:
                found.append(((base, f"{pos}:{symbol.get('value', '')}".rstrip(":")), symbol))
    return found


def segments(sentence: Element) -> list[tuple[Element, Element]]:
    """Each <seg> with its feature structure."""
    return [(seg, own) for seg in sentence.iter("{*}seg") if (own := seg.find("{*}fs")) is not None]


def chosen_of(structure: Element, readings: list[tuple[Reading, Element]]) -> int:
    disamb = features(structure).get("disamb")
    parts = [] if disamb is None else list(disamb.iter("{*}f"))
    ids = {target(own.get("fVal")) for own in parts if own.get("fVal")}
    texts = {value(own).rstrip(":") for own in parts if own.get("name") == "interpretation"}
    chosen = bits(own.get(ID) in ids for _, own in readings) or bits(":".join(own) in texts for own, _ in readings)
    if (ids or texts) and not chosen:
        raise fault("the choice is none of this segment's readings", line_of(parts[0]))
    return chosen


def _form(structure: Element, forms: FormTable, is_word: bool = False) -> Form:
    found = readings_of(structure)
    readings = [(base, "ign" if is_word and not forms.tagset.accepts(tag) else tag) for (base, tag), _ in found]
    line = line_of(next((own for (_, tag), own in found if not forms.tagset.accepts(tag)), structure))
    deleted = bits(own.get(REJECTED) == "true" for _, own in found)
    return forms.form(value(features(structure).get("orth")), readings, line, deleted, chosen_of(structure, found))


class _Beside:
    """A further layer, read in step with the morphosyntax. It may leave sentences out."""

    def __init__(self, layer: str, file: str, blocks: Iterator[bytes]) -> None:
        self.layer, self.file, self._pieces = layer, file, named(split(blocks, "s"), file)
        self.waiting: Element | None = None

    def advance(self) -> Iterator[bytes]:
        while self.waiting is None and (piece := next(self._pieces, None)) is not None:
            if isinstance(piece, bytes):
                markup = LayerMarkup(piece)
                markup.layer = self.layer
                yield markup
            else:
                self.waiting = piece


def read(
    blocks: Iterator[bytes], forms: FormTable, beside: Mapping[str, tuple[str, Iterator[bytes]]] | None = None
) -> Iterator[Sentence | bytes]:
    others = [_Beside(layer, *source) for layer, source in (beside or {}).items()]
    for piece in split(blocks, "s"):
        for other in others:
            yield from other.advance()
        if isinstance(piece, bytes):
            if holds(piece, rb"<(?:seg|ab)[\s>]|<p(?:\s[^>]*)?>\s*[^<\s]"):
                raise fault("this TEI has text outside analysed sentences", 0, _HINT)
            yield piece
            continue
        layers, ids = {}, {piece.get(ID), ""}
        for other in others:
            if other.waiting is not None and target(other.waiting.get("corresp")) in ids:
                ids.add(other.waiting.get(ID))
                layers[other.layer], other.waiting = (other.file, other.waiting), None
        yield _sentence(piece, layers, forms)
    for other in others:
        if other.waiting is not None:
            message = "this sentence corresponds to none in the morphosyntax"
            raise SpejdError(Problem(message, other.file, line_of(other.waiting)))


def _sentence(element: Element, layers: dict[str, tuple[str, Element]], forms: FormTable) -> Sentence:
    flat, line = FlatSentence(), line_of(element)
    kept = TeiSentence(b"", [], Counter(), element.get(ID, ""), inherited(element), [], {})
    inline = [seg for seg in element.iterchildren("{*}seg") if seg.get("type") in ("words", "groups")]
    layers |= {seg.get("type", ""): ("", seg) for seg in inline}
    kept.layers = {layer: serialised(seg) for layer, (_, seg) in layers.items()}
    for seg in inline:
        remove(seg)
    found = segments(element)
    if len(found) < len(element.findall("{*}seg")) or (not found and text_of(element).strip()):
        raise fault("this sentence has no morphosyntax", line, _HINT)
    for seg, structure in found:
        if structure.get("type", "morph") != "morph":
            raise fault(f'this is a layer of "{structure.get("type")}", not of morphosyntax', line_of(seg), _HINT)
        known = features(structure)
        if "orth" not in known or not seg.get(ID):
            raise fault("a segment needs an xml:id and an orth", line_of(seg))
        if value(known.get("nps")) in ("true", "1"):
            flat.joined.add(len(flat.tokens))
        flat.tokens.append(Token(_form(structure, forms)))
        kept.token_ids.append(seg.get(ID, ""))
        kept.foreign["other features"] += len(known.keys() - {"orth", "nps", "interps", "disamb"})
    kept.raw, kept.forms = serialised(element), [token.form for token in flat.tokens]
    kept.foreign["ids"] = len(found) + bool(kept.id)
    syntax = _Syntax(flat, kept, layers, forms)
    items = flat.nested(line)
    syntax.replace_lost_heads()
    kept.foreign["discontinuous or overlapping words and groups"] = syntax.built - len(flat.spans)
    return Sentence(items, origin=kept, line=line)


class _Syntax:
    """Follows the pointers of a sentence's words and groups, and adds their spans to `flat`."""

    def __init__(
        self, flat: FlatSentence, kept: TeiSentence, layers: dict[str, tuple[str, Element]], forms: FormTable
    ) -> None:
        self._flat, self._kept, self._forms, self.built = flat, kept, forms, 0
        self._segments = {
            seg.get(ID) or str(id(seg)): (file, seg, own)
            for file, layer in layers.values()
            for seg, own in segments(layer)
        }
        self._done: dict[str, tuple[Token | SyntacticWord | Group, set[int], int]] = {
            name: (flat.tokens[at], {at}, 0) for at, name in enumerate(kept.token_ids)
        }
        for name, (file, _, _) in self._segments.items():
            list(named(map(self._resolve, [name]), file))

    def replace_lost_heads(self) -> None:
        """Where a head is a word that could not be placed, its first token stands in."""
        placed = {span.entity for span in self._flat.spans}
        lost = {
            own: min(at) for own, at, _ in self._done.values() if isinstance(own, SyntacticWord) and own not in placed
        }
        for group in placed:
            for role in ("synh", "semh"):
                if (head := getattr(group, role, None)) in lost:
                    setattr(group, role, self._flat.tokens[lost[head]])

    def _resolve(self, name: str, depth: int = 0, line: int = 0) -> tuple[Token | SyntacticWord | Group, set[int], int]:
        """The entity, its tokens' numbers and its height."""
        if name in self._done:
            return self._done[name]
        if name not in self._segments or depth > ENTITY_DEPTH:
            raise fault(f'the pointer to "{name}" leads to no segment of its sentence, or in a circle', line)
        _, seg, structure = self._segments[name]
        pointers = list(seg.iterchildren("{*}ptr"))
        if not pointers:
            raise fault("this word or group points to nothing", line_of(seg))
        parts = [self._resolve(target(own.get("target")), depth + 1, line_of(own)) for own in pointers]
        tokens, height = set[int]().union(*(part[1] for part in parts)), max(part[2] for part in parts) + 1
        comments = " ".join(own.text or "" for own in seg if not isinstance(own.tag, str))
        notes = {key: html.unescape(text) for key, text in re.findall(r'(\w+)="([^"]*)"', comments)}
        label = Label(notes.get("rule", ""), helper=notes.get("helper") == "1", variant=notes.get("variant", ""))
        known, first = features(structure), parts[0][0]
        entity: SyntacticWord | Group
        if structure.get("type") == "group":
            entity = Group(value(known.get("type")), [], label, NO_HEAD, NO_HEAD)
            for role in ("synh", "semh"):
                head = next(
                    (part[0] for part, own in zip(parts, pointers, strict=True) if own.get("type") in (role, "head")),
                    first,
                )
                if role in known and known[role].get("fVal"):
                    head = self._resolve(target(known[role].get("fVal")), depth + 1, line_of(known[role]))[0]
                setattr(entity, role, getattr(head, role) if isinstance(head, Group) else head)
        else:
            readings = {reading for reading, _ in readings_of(structure)}
            if len(parts) == 1 and not notes and isinstance(first, Token) and readings <= {*first.form.readings}:
                # The layer lists every token, and this one is in no word.
                return self._done.setdefault(name, parts[0])
            entity = SyntacticWord(_form(structure, self._forms, is_word=True), [], label)
            unknown = sum(not self._forms.tagset.accepts(tag) for _, tag in readings)
            self._kept.foreign["tags of words that the tagset lacks (now ign; --tagset FILE keeps them)"] += unknown
        self.built += 1
        if max(tokens) - min(tokens) < len(tokens):
            self._flat.spans.append(Span(min(tokens), max(tokens) + 1, -height, entity))
        return self._done.setdefault(name, (entity, tokens, height))
