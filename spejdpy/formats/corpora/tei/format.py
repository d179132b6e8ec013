"""TEI as a row of the registry."""

import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import BinaryIO

from spejdpy.files.sample import Sample
from spejdpy.formats.base import CorpusFormat, CorpusReader, Document, InputFormat, ReadOptions, WriteOptions
from spejdpy.formats.corpora.tei.layers import (
    LAYER,
    MORPHOSYNTAX,
    is_nkjp_file,
    layer_of,
    layer_paths,
    main_file,
    other_layers,
)
from spejdpy.tags.tagset import Tagset


class Tei(CorpusFormat):
    """The format of NKJP. Its layers stand in one file, or each in a file with a fixed name."""

    title = "TEI"
    token_start = re.compile(rb"<(?:\w+:)?seg[\s>]")
    layer_infix = "_" + LAYER

    def recognises(self, sample: Sample) -> bool:
        return sample.xml_root in ("teiCorpus", "TEI")

    def claims(self, output_name: str) -> bool:
        return bool(layer_of(output_name)) or LAYER in output_name

    def companions_among(self, names: Collection[str]) -> set[str]:
        main = main_file(names)
        return set(filter(is_nkjp_file, names)) - {main} if main else set()

    def result_path(self, relative: Path, source: InputFormat | None, *, is_alone: bool) -> Path:
        """The layers have fixed names, so each text of several needs a folder."""
        if is_alone:
            folder = Path()
        elif layer_of(relative.name) or main_file([relative.name]):
            folder = relative.parent
        else:
            folder = relative.with_name(relative.name.removesuffix(".gz") + ".tei")
        return folder / f"ann_{MORPHOSYNTAX}.xml"

    def sample_tags(self, start: bytes) -> set[str]:
        from spejdpy.formats.corpora.tei.reader import sample_tags

        return sample_tags(start)

    def reader(self, tagset: Tagset, options: ReadOptions) -> CorpusReader:
        from spejdpy.formats.corpora.tei.reader import TeiReader

        return TeiReader(tagset, options)

    def write(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.tei.writer import single_file_writer

        single_file_writer(stream, options).write(*self.native_or_foreign(documents))

    def unread_files(self, path: str) -> list[Path]:
        return [file for file in other_layers(path) if not layer_of(file.name)]

    def with_all_layers(self, output: Path) -> Path:
        return output.with_name(output.name.replace(MORPHOSYNTAX, LAYER)) if layer_of(output.name) else output

    def files_of(self, output: Path) -> set[Path]:
        return set(layer_paths(output).values())

    def names_layers(self, output: Path) -> bool:
        return LAYER in output.name or layer_of(output.name) not in ("", MORPHOSYNTAX)

    def write_layers(
        self, documents: Iterable[Document], output: Path, inputs: Sequence[str], options: WriteOptions
    ) -> None:
        from spejdpy.formats.corpora.tei.writer import layer_files_writer

        with layer_files_writer(output, inputs, options) as writer:
            writer.write(*self.native_or_foreign(documents))
