"""Our entries as PANACEA multi-word entries. What LMF has no data category for goes into features of our own."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.formats.lmf.frequencies import Frequencies
from spejdpy.lexicon.formats.lmf.metadata import headers
from spejdpy.lexicon.formats.lmf.nodes import Node, feat, feats, lemma_node, write_resource
from spejdpy.lexicon.model import Entry, Part, TermLexicon, pieces
from spejdpy.lexicon.structure import head_of
from spejdpy.tags.features import Features

FORMAT, VERSION = "spejdpy:format", "1"
TAG, VARIANT, REPAIR, FLAGS, COLUMN = (f"spejdpy:{name}" for name in ("tag", "variant", "repair", "flags", "column:"))
ENTRY_FLAGS = ("helper", "alternative", "exact_case", "exact_form")
PART_FLAGS = ("nested", "glued")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_document(stream: IO[bytes], content: Iterable[Node], metadata: str | None, facts: dict[str, object]) -> None:
    """A resource of one lexicon."""
    if not facts["size"]:
        raise SpejdError(Problem("there are no entries, and an LMF lexicon needs one"))
    resource, lexicon = headers(metadata, facts)
    children = [Node("GlobalInformation", {}, resource), Node("Lexicon", {}, chain(lexicon, content))]
    write_resource(stream, Node("LexicalResource", {"dtdVersion": "16"}, children))


def write_lmf(
    lexicon: TermLexicon, stream: IO[bytes], *, metadata: str | None = None, frequencies: Frequencies | None = None
) -> Counter[str]:
    """Returns what LMF could not hold."""
    entries = lexicon.entries
    main = {pieces(own.lemma): f"t{at}" for at, own in reversed(list(enumerate(entries, 1))) if not own.variant}
    targets: dict[Part, str] = {}
    words: dict[tuple[str, str], str] = {}
    for part in (part for entry in entries for part in entry.parts):
        term = main.get(pieces(part.lemma)) if part.nested else None
        targets[part] = term or words.setdefault((part.lemma or part.text, _pos(part)), f"w{len(words) + 1}")

    def nodes() -> Iterator[Node]:
        for at, entry in enumerate(entries, 1):
            count = frequencies.of(entry.lemma, is_term=True) if frequencies and not entry.variant else None
            yield Node("LexicalEntry", {"id": f"t{at}"}, list(_term(entry, count, targets, main)))
        for (lemma, pos), name in words.items():
            count = frequencies.of(lemma, is_term=False) if frequencies else None
            yield Node("LexicalEntry", {"id": name}, [*_common(" " in lemma, pos, count), lemma_node(lemma)])

    write_document(stream, nodes(), metadata, {"size": len(entries) + len(words), FORMAT: VERSION})
    spoilt = (own for own in entries if _FORBIDDEN.search("".join(chain(own.lemma, own.text, *own.columns))))
    return Counter("control characters, written as U+FFFD" for _ in spoilt)


def _pos(part: Part) -> str:
    return part.features.pos or ("interp" if part.is_mark else "")


def _common(is_multiword: bool, pos: str, count: int | None) -> list[Node]:
    kind = "Multiword" if is_multiword else "Singleword"
    return feats((("entryType", kind), ("partOfSpeech", pos), ("absoluteFrequency", count)))


def _own(tag: Features, owner: Entry | Part, flags: tuple[str, ...]) -> list[Node]:
    return feats(((TAG, ":".join(tag).rstrip(":")), (FLAGS, " ".join(flag for flag in flags if getattr(owner, flag)))))


def _term(
    entry: Entry, count: int | None, targets: dict[Part, str], main: dict[tuple[str, ...], str]
) -> Iterator[Node]:
    yield from _common(len(entry.parts) > 1, entry.features.pos, count)
    pattern = "+".join(_pos(part) or "frozen" for part in entry.parts)
    yield from feats((("MWEPattern", pattern), ("writtenform", entry.text), (VARIANT, entry.variant)))
    yield from _own(entry.features, entry, ENTRY_FLAGS)
    yield from (feat(COLUMN + name, value) for name, value in entry.columns)
    yield from (feat(REPAIR, repair) for repair in entry.repairs)
    yield lemma_node(entry.lemma)
    head, components = head_of(entry), []
    for rank, part in enumerate(entry.parts):
        facts = {"rank": rank, "pos": _pos(part), "lemma": part.lemma, "writtenform": part.text}
        children = feats((*facts.items(), ("function", "head" if rank == head else "")))
        components.append(Node("Component", {"entry": targets[part]}, children + _own(part.features, part, PART_FLAGS)))
    yield Node("ListOfComponents", {}, components)
    if entry.variant and (target := main.get(pieces(entry.lemma))):
        yield Node("RelatedForm", {"targets": target}, [feat("type", "variantOf")])
