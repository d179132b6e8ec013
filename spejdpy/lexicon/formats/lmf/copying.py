"""LMF to LMF, one entry at a time, changing only what is asked for."""

import sys
from collections.abc import Callable, Iterator
from typing import IO

from spejdpy.core.errors import Problem
from spejdpy.lexicon.formats.lmf.classes import check_threshold, filter_senses
from spejdpy.lexicon.formats.lmf.frequencies import Frequencies
from spejdpy.lexicon.formats.lmf.metadata import curated, overridden
from spejdpy.lexicon.formats.lmf.nodes import Node, write_resource
from spejdpy.lexicon.formats.lmf.parsing import read_resource


def copy_lmf(
    blocks: Iterator[bytes],
    file: str,
    stream: IO[bytes],
    *,
    threshold: float | None = None,
    metadata: str | None = None,
    frequencies: Frequencies | None = None,
    encoding: str | None = None,
    warn: Callable[[Problem], None] = lambda problem: print(problem, file=sys.stderr),
) -> None:
    """`warn` is told of each slip in the XML that was mended."""
    check_threshold(threshold or 0)
    resource, lexicon = curated(metadata)

    def changed(node: Node) -> Node:
        if node.tag == "LexicalEntry":
            if threshold is not None:
                filter_senses(node, threshold)
            if frequencies:
                frequencies.fill(node)
        elif node.tag == "GlobalInformation":
            # A lexicon's features may stand here too, and must not contradict the new ones.
            node.children = list(overridden(node.children, dict.fromkeys(lexicon) | resource))
        elif node.tag == "Lexicon":
            node.children = map(changed, overridden(node.children, lexicon))
        elif node.tag == "LexicalResource":
            node.children = map(changed, node.children)
        return node

    write_resource(stream, changed(read_resource(blocks, file, warn, encoding)))
