"""Converting a lexicon: through entries, or as a stream into LMF for the formats that can be huge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain

from spejdpy.core.errors import Problem, SpejdError, UsageError, counted, summarised
from spejdpy.files.sample import Sample
from spejdpy.files.streams import display_name, read_blocks, write_whole
from spejdpy.formats.corpora.losses import describe_losses
from spejdpy.formats.registry import is_corpus
from spejdpy.lexicon.formats.interface import LexiconStream, LexiconTarget, LmfExtras
from spejdpy.lexicon.formats.registry import GAZETTEER, LMF, SAMPLE_BYTES, LexiconFormat, format_of
from spejdpy.lexicon.model import TermLexicon
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile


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


def convert_lexicon(
    path: str,
    output: str,
    target_format: LexiconFormat,
    options: Options,
    extra: LmfOptions,
    tell: Callable[[str], None],
) -> None:
    """Write the lexicon at `path` in a format that has a writer. `tell` is given the problems and the losses."""
    name = display_name(path)
    later_blocks = read_blocks(path)
    first_block = next(later_blocks, b"")
    blocks = chain([first_block], later_blocks)
    if is_corpus(Sample(first_block[:SAMPLE_BYTES])):
        message = f"{name} is a corpus, and {target_format.name} is a lexicon format; spejdpy annotate writes reports"
        raise UsageError(message)
    source_format = format_of(first_block, options.encoding, name)
    if extra.threshold is not None and not (source_format is LMF and target_format is LMF):
        raise UsageError("--threshold applies only from LMF to LMF")
    if extra.frequencies and source_format is GAZETTEER:
        raise UsageError("--frequencies does not apply to a gazetteer")

    if target_format is LMF and source_format.stream_to_lmf:
        if options != Options(encoding=options.encoding):
            raise UsageError("this input goes into LMF whole; of the lexicon options only --encoding applies")
        source = LexiconStream(blocks, name, options.encoding, report=lambda problem: tell(str(problem)))
        with write_whole(output) as stream:
            messages = [source_format.stream_to_lmf(source, stream, extra.extras())]
    else:
        messages = _rewrite(RuleFile(name, b"".join(blocks)), output, target_format, options, extra)
    for message in filter(None, messages):
        tell(message)


def _rewrite(file: RuleFile, output: str, target: LexiconFormat, options: Options, extra: LmfOptions) -> list[str]:
    """Read the file into entries and write those. Returns the messages for the user."""
    from spejdpy.pipeline.building import REASONS_SHOWN, Compilation

    compilation = Compilation([file], options)
    lexicon = compilation.read()
    entries_read = len(lexicon.entries)
    lexicon.entries = [entry for entry in lexicon.entries if entry.word_count >= options.min_words]
    if not lexicon.entries:
        raise SpejdError(*lexicon.skipped[:REASONS_SHOWN], Problem("no entry could be used", file.name))
    assert target.write, "only a format with a writer is offered"
    with write_whole(output) as stream:
        losses = target.write(lexicon, LexiconTarget(stream, compilation.words, extra.extras()))
    if not target.holds_concepts:
        losses["links between synonyms"] = _links_between_synonyms(lexicon)
    losses["entries shorter than --min-words"] = entries_read - len(lexicon.entries)
    messages = [str(problem) for problem in lexicon.decisions + summarised(lexicon.warnings) + lexicon.skipped]
    if lexicon.skipped:
        messages.append(f"{counted(len(lexicon.skipped), 'bad entry', 'bad entries')} skipped")
    return [*messages, describe_losses(losses)]


def _links_between_synonyms(lexicon: TermLexicon) -> int:
    terms = (entry for entry in lexicon.entries if not entry.variant and not entry.alternative)
    concepts = [entry.concept for entry in terms if entry.concept]
    return len(concepts) - len(set(concepts))
