"""Converting a lexicon. LMF and the gazetteer can be huge, so they are streamed into LMF."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from itertools import chain
from typing import Any

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.files.decoding import decode_blocks, rough_text
from spejdpy.files.sample import Sample
from spejdpy.files.streams import display_name, read_blocks, write_whole
from spejdpy.formats.base import CorpusFormat
from spejdpy.formats.corpora.losses import describe_losses
from spejdpy.formats.registry import recognised_format
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile

LEXICON_FORMATS = ("dic", "multiflex", "lmf", "tbx", "csv")
SAMPLE = 1 << 16
_ROOT = re.compile(r"(?:\s|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)*+<(?:\w+:)?(\w+)", re.DOTALL)


class WrongCall(Exception):
    """The options do not suit what the input turned out to be."""


@dataclass(frozen=True)
class LmfOptions:
    metadata: str | None = None
    frequencies: Sequence[str] = ()
    threshold: float | None = None

    def keywords(self) -> dict[str, Any]:
        from spejdpy.commands.convert.frequencies import count_terms

        return {"metadata": self.metadata, "frequencies": count_terms(self.frequencies) if self.frequencies else None}


def content_kind(start: bytes) -> str:
    """`corpus`, `lmf`, `gazetteer` or another `lexicon`; empty for what may be raw text or a plain glossary."""
    text = rough_text(start[:SAMPLE])
    root = found[1].lower() if (found := _ROOT.match(text)) else ""
    if root in ("cesana", "chunklist") or isinstance(recognised_format(Sample(start)), CorpusFormat):
        return "corpus"
    from spejdpy.lexicon.formats import dic, lmf, pneg, toposlaw
    from spejdpy.lexicon.formats.multiflex import delac

    if root:
        return "lmf" if lmf.is_lmf(start) else "lexicon" if root in ("martif", "tbx") else ""
    lines = [line[:1000] for line in text.split("\n") if line.strip() and not line.lstrip().startswith("#")][:200]
    for kind, notation in (("gazetteer", pneg), ("lexicon", dic), ("lexicon", toposlaw), ("lexicon", delac)):
        if sum(bool(notation.LOOKS_LIKE.search(line)) for line in lines) > len(lines) * 0.05:
            return kind
    return ""


def convert_lexicon(
    path: str, output: str, to: str, options: Options, extra: LmfOptions, tell: Callable[[str], None]
) -> None:
    name, rest = display_name(path), read_blocks(path)
    first = next(rest, b"")
    blocks, kind = chain([first], rest), content_kind(first)
    streamed = to == "lmf" and kind in ("lmf", "gazetteer")
    if kind == "corpus":
        raise WrongCall(f"{name} is a corpus, and {to} is a lexicon format; spejdpy annotate writes reports")
    if extra.threshold is not None and not (streamed and kind == "lmf"):
        raise WrongCall("--threshold applies only from LMF to LMF")
    if extra.frequencies and kind == "gazetteer":
        raise WrongCall("--frequencies does not apply to a gazetteer")
    if streamed and options != Options(encoding=options.encoding):
        raise WrongCall("this input goes into LMF whole; of the lexicon options only --encoding applies")
    if not streamed:
        _rewrite(RuleFile(name, b"".join(blocks)), output, to, options, extra, tell)
    elif kind == "lmf":
        from spejdpy.lexicon.formats.lmf import copy_lmf

        with write_whole(output) as stream:
            copy_lmf(blocks, name, stream, encoding=options.encoding, threshold=extra.threshold, **extra.keywords())
    else:
        from spejdpy.lexicon.formats.pneg import convert_gazetteer

        with write_whole(output) as stream:
            text = decode_blocks(blocks, name, options.encoding)
            summary = convert_gazetteer(text, name, stream, metadata=extra.metadata, report=lambda own: tell(str(own)))
        tell(summary)


def _rewrite(
    file: RuleFile, output: str, to: str, options: Options, extra: LmfOptions, tell: Callable[[str], None]
) -> None:
    from spejdpy.lexicon.formats.lmf import write_lmf
    from spejdpy.lexicon.words import Words
    from spejdpy.pipeline.building import read_lexicons

    words = Words(options.morphology())
    lexicon = read_lexicons([file], options, words)
    short = sum(entry.word_count < options.min_words for entry in lexicon.entries)
    lexicon.entries = [entry for entry in lexicon.entries if entry.word_count >= options.min_words]
    if not lexicon.entries:
        raise SpejdError(*lexicon.skipped[:10], Problem("no entry could be used", file.name))
    losses: Counter[str]
    with write_whole(output) as stream:
        if to == "lmf":
            losses = write_lmf(lexicon, stream, **extra.keywords())
        else:
            losses = import_module(f"spejdpy.lexicon.formats.writers.{to}").write(lexicon, stream, words)
    losses["entries shorter than --min-words"] = short
    for problem in lexicon.warnings + lexicon.skipped:
        tell(str(problem))
    if lexicon.skipped:
        tell(f"{counted(len(lexicon.skipped), 'bad entry', 'bad entries')} skipped")
    if summary := describe_losses(losses):
        tell(summary)
