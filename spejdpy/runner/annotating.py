"""Running a cascade over a corpus file."""

from itertools import chain
from typing import BinaryIO

from spejdpy.core.files import display_name, read_blocks
from spejdpy.core.tagset import Tagset
from spejdpy.core.tagset_file import fitting_tagsets
from spejdpy.core.xml import as_utf8
from spejdpy.corpus.xces.reader import XcesReader, sample_tags
from spejdpy.corpus.xces.writer import XcesWriter
from spejdpy.engine.cascade import Cascade
from spejdpy.runner.loading import Rules


def annotate_xces(path: str, output: BinaryIO, rules: Rules, tagset: Tagset | None, ignore_disamb: bool) -> None:
    name = display_name(path)
    blocks = as_utf8(read_blocks(path), name, rules.options.encoding)
    first = next(blocks)
    tagset = rules.fitting([tagset] if tagset else fitting_tagsets(sample_tags(first)))
    cascade, writer = Cascade(rules.programs, tagset), XcesWriter(ignore_disamb)
    for piece in XcesReader(tagset, ignore_disamb).read(chain([first], blocks), name):
        output.write(piece if isinstance(piece, bytes) else writer.content(cascade.run(piece)))
