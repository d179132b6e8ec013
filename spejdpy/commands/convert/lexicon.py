"""Converting a lexicon: through entries, or as a stream into LMF for the formats that can be huge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.files.sample import Sample
from spejdpy.files.streams import display_name, read_blocks, write_whole
from spejdpy.formats.corpora.crossing import describe_losses
from spejdpy.formats.registry import corpus_kind
from spejdpy.lexicon.formats import registry
from spejdpy.lexicon.formats.interface import LexiconStream, LexiconTarget, LmfExtras
from spejdpy.lexicon.formats.registry import GAZETTEER, LMF, LexiconWriter, format_named, format_of
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.sources import LoadOptions, RuleFile

LEXICON_FORMATS = registry.WRITABLE
SAMPLE = registry.SAMPLE_BYTES
_XCES_ROOTS = ("cesana", "chunklist")
_SKIPPED_SHOWN = 10


class WrongCall(Exception):
    """The options do not suit what the input turned out to be."""


@dataclass(frozen=True)
class LmfOptions:
    """The options that apply only when LMF is written. `metadata` and `frequencies` are paths."""

    metadata: str | None = None
    frequencies: Sequence[str] = ()
    threshold: float | None = None

    def extras(self) -> LmfExtras:
        """The same for a writer, with the terms of the corpora counted."""
        if not self.frequencies:
            return LmfExtras(self.metadata, threshold=self.threshold)
        from spejdpy.commands.convert.frequencies import count_terms

        return LmfExtras(self.metadata, count_terms(self.frequencies), self.threshold)


def content_kind(start: bytes) -> str:
    """`corpus`, or the name of a lexicon format; empty for what may be raw text or a plain glossary."""
    if _is_corpus(start):
        return "corpus"
    lexicon_format = format_of(start)
    return lexicon_format.name if lexicon_format.is_surely_lexicon else ""


def _is_corpus(start: bytes) -> bool:
    sample = Sample(start[:SAMPLE])
    return sample.xml_root.lower() in _XCES_ROOTS or bool(corpus_kind(sample.text, ""))


def convert_lexicon(
    path: str, output: str, to: str, options: LoadOptions, extra: LmfOptions, tell: Callable[[str], None]
) -> None:
    """Write the lexicon at `path` in the format named `to`. `tell` is given the problems and a summary of losses."""
    target_format = format_named(to)
    if target_format is None or target_format.write is None:
        raise WrongCall(f"a lexicon converts to {', '.join(LEXICON_FORMATS)}")
    name = display_name(path)
    later_blocks = read_blocks(path)
    first_block = next(later_blocks, b"")
    blocks = chain([first_block], later_blocks)
    if _is_corpus(first_block):
        raise WrongCall(f"{name} is a corpus, and {to} is a lexicon format; spejdpy annotate writes reports")
    source_format = format_of(first_block, options.encoding)
    if extra.threshold is not None and not (source_format is LMF and target_format is LMF):
        raise WrongCall("--threshold applies only from LMF to LMF")
    if extra.frequencies and source_format is GAZETTEER:
        raise WrongCall("--frequencies does not apply to a gazetteer")

    if target_format is LMF and source_format.stream_to_lmf:
        if options != LoadOptions(encoding=options.encoding):
            raise WrongCall("this input goes into LMF whole; of the lexicon options only --encoding applies")
        source = LexiconStream(blocks, name, options.encoding, report=lambda problem: tell(str(problem)))
        with write_whole(output) as stream:
            messages = [source_format.stream_to_lmf(source, stream, extra.extras())]
    else:
        messages = _rewrite(RuleFile(name, b"".join(blocks)), output, target_format.write, options, extra)
    for message in filter(None, messages):
        tell(message)


def _rewrite(file: RuleFile, output: str, write: LexiconWriter, options: LoadOptions, extra: LmfOptions) -> list[str]:
    """Read the file into entries and write those. Returns the messages for the user."""
    from spejdpy.pipeline.building import read_lexicons

    words = Words(options.morphology())
    lexicon = read_lexicons([file], options, words)
    entries_read = len(lexicon.entries)
    lexicon.entries = [entry for entry in lexicon.entries if entry.word_count >= options.min_words]
    if not lexicon.entries:
        raise SpejdError(*lexicon.skipped[:_SKIPPED_SHOWN], Problem("no entry could be used", file.name))
    with write_whole(output) as stream:
        losses = write(lexicon, LexiconTarget(stream, words, extra.extras()))
    losses["entries shorter than --min-words"] = entries_read - len(lexicon.entries)
    messages = [str(problem) for problem in lexicon.warnings + lexicon.skipped]
    if lexicon.skipped:
        messages.append(f"{counted(len(lexicon.skipped), 'bad entry', 'bad entries')} skipped")
    return [*messages, describe_losses(losses)]
