"""The corpus formats: how each is recognised, and its reader and writer, imported when first needed."""

import re
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, BinaryIO

from spejdpy.formats.document import Document, WriteOptions

if TYPE_CHECKING:
    from spejdpy.formats.corpora.cells import Format

CORPUS_FORMATS = ("xces", "tei", "ccl", "conllu")
LAYERS = ("morphosyntax", "words", "groups")
LAYER = "{layer}"
_ROOT = re.compile(r"\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\])?\s*>)\s*)*+<(?:\w+:)?(\w+)", re.DOTALL)
_CONLLU = re.compile(r"(?:[ \t]*\n|#.*\n)*+[01](?:[-.]\d+)?(?:\t[^\t\n]*){9}")
_CONLLU_COMMENT = re.compile(r"\s*# ?(?:sent_id ?=|newdoc\b|global\.columns)")


def corpus_kind(start: str, suffix: str) -> str:
    """TEI, CCL or CoNLL-U, by the start of a file. The suffix decides only where that does not."""
    root = found[1] if (found := _ROOT.match(start)) else ""
    if root in ("teiCorpus", "TEI"):
        return "tei"
    if root == "chunkList" and re.search(r"<sentence[\s/>]", start):
        return "ccl"
    if _CONLLU.match(start) or _CONLLU_COMMENT.match(start) or (suffix == ".conllu" and not root):
        return "conllu"
    return "ccl" if suffix == ".ccl" and "<tok" not in start else ""


def layer_of(name: str) -> str:
    """The NKJP layer that a file of this name holds, if any."""
    return next((layer for layer in LAYERS if name.removesuffix(".gz") == f"ann_{layer}.xml"), "")


def format_of(kind: str) -> "Format":
    found: Format = import_module(f"spejdpy.formats.corpora.{'tei.reader' if kind == 'tei' else kind}")
    return found


def write_corpus(documents: Iterable[Document], to: str, stream: BinaryIO, options: WriteOptions) -> None:
    if to == "xces":
        from spejdpy.formats.corpora.xces.document import write_xces

        write_xces(
            (own if own.kind not in CORPUS_FORMATS[1:] else _for_xces(own, options) for own in documents),
            stream,
            options,
        )
    elif to == "tei":
        from spejdpy.formats.corpora.tei.writer import write_tei

        write_tei(documents, {"": stream}, {}, options)
    else:
        import_module(f"spejdpy.formats.corpora.{to}").write(documents, stream, options)


def _for_xces(document: Document, options: WriteOptions) -> Document:
    from spejdpy.formats.corpora.crossing import for_xces

    return for_xces(document, options)
