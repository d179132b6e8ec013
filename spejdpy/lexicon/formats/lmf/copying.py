"""LMF to LMF, one entry at a time, changing only what is asked for."""

from typing import IO

from spejdpy.lexicon.formats.interface import LexiconStream, LmfExtras
from spejdpy.lexicon.formats.lmf.classes import check_threshold, filter_senses
from spejdpy.lexicon.formats.lmf.frequencies import fill_frequency
from spejdpy.lexicon.formats.lmf.metadata import overridden, read_curated
from spejdpy.lexicon.formats.lmf.nodes import Node
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.printing import write_resource


def stream_to_lmf(source: LexiconStream, stream: IO[bytes], extras: LmfExtras) -> str:
    """Copy a file. Nothing is left out, so the summary is empty; each slip that was mended is reported."""
    if extras.threshold is not None:
        check_threshold(extras.threshold)
    curated = read_curated(extras.metadata)

    def changed(node: Node) -> Node:
        if node.tag == "LexicalEntry":
            if extras.threshold is not None:
                filter_senses(node, extras.threshold)
            if extras.frequencies:
                fill_frequency(node, extras.frequencies)
        elif node.tag == "GlobalInformation":
            # A lexicon's features may stand here too, and are removed lest they contradict the new ones.
            removed = dict.fromkeys(curated.lexicon)
            node.children = list(overridden(node.children, removed | curated.resource))
        elif node.tag == "Lexicon":
            node.children = map(changed, overridden(node.children, curated.lexicon))
        elif node.tag == "LexicalResource":
            node.children = map(changed, node.children)
        return node

    write_resource(stream, changed(read_resource(source.blocks, source.name, source.report, source.encoding)))
    return ""
