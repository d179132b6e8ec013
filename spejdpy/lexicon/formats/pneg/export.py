"""The gazetteer as LMF (sections 2.4 and 2.5, appendix A)."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import IO

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.files.decoding import decode_blocks
from spejdpy.lexicon.formats.interface import LexiconStream, LmfExtras
from spejdpy.lexicon.formats.lmf.metadata import as_feats, full_metadata
from spejdpy.lexicon.formats.lmf.nodes import Node, feat, feats, lemma_node
from spejdpy.lexicon.formats.lmf.printing import write_resource
from spejdpy.lexicon.formats.pneg.lexemes import GazetteerLexeme, read_lexemes
from spejdpy.lexicon.formats.pneg.records import GazetteerLog, GazetteerReading
from spejdpy.lexicon.formats.pneg.senses import GazetteerSense, NameMeaning, identified_senses

_EXTERNAL_FACTS = ("type", "subtype")
"""The facts that are written as references to PNEG's lists."""
_READINGS_REMEMBERED = 1_000


def stream_to_lmf(source: LexiconStream, stream: IO[bytes], extras: LmfExtras) -> str:
    texts = decode_blocks(source.blocks, source.name, source.encoding)
    return convert_gazetteer(texts, source.name, stream, metadata=extras.metadata, report=source.report)


def convert_gazetteer(
    blocks: Iterable[str],
    file: str,
    stream: IO[bytes],
    *,
    metadata: str | None = None,
    report: Callable[[Problem], None],
) -> str:
    """Write decoded text as LMF, and return a summary. `metadata` is the path of the curator's TOML file."""
    log = GazetteerLog(file, on_warning=report, on_skipped=report)
    senses = list(identified_senses(read_lexemes(blocks, log)))
    if not senses:
        raise SpejdError(Problem("the gazetteer has no entries", file))
    # There may be two lexicons, so all the metadata stands before them, as PANACEA allows.
    described = full_metadata(metadata, {"size": len(senses)})
    information = Node("GlobalInformation", {}, as_feats(described.resource) + as_feats(described.lexicon))
    lexicons = _GazetteerExport(senses, log).lexicons()
    write_resource(stream, Node("LexicalResource", {"dtdVersion": "16"}, [information, *lexicons]))
    return _summary(senses, log)


def _summary(senses: list[GazetteerSense], log: GazetteerLog) -> str:
    incomplete = sum(not sense.is_complete for sense in senses)
    forms = sum(len(readings) for sense in senses for readings in sense.lexeme.forms.values())
    summary = f"{counted(len(senses), 'lexeme')} ({incomplete:,} incomplete), {counted(forms, 'form')}"
    left_out = ", ".join(counted(count, reason) for reason, count in sorted(log.left_out.items()))
    return f"{summary}; left out: {left_out}" if left_out else summary


class _GazetteerExport:
    """Makes the nodes for the senses, each only when it is about to be written."""

    def __init__(self, senses: list[GazetteerSense], log: GazetteerLog) -> None:
        self._senses = senses
        self._log = log
        self._by_lemma: dict[str, list[GazetteerSense]] = defaultdict(list)
        for sense in senses:
            self._by_lemma[sense.lexeme.lemma].append(sense)

    def lexicons(self) -> Iterator[Node]:
        """The lexicon of complete entries and that of incomplete ones, unless they are empty."""
        for label, is_complete in (("complete", True), ("incomplete", False)):
            senses = [sense for sense in self._senses if sense.is_complete == is_complete]
            if senses:
                yield Node("Lexicon", {}, self._lexicon_content(label, senses))

    def _lexicon_content(self, label: str, senses: list[GazetteerSense]) -> Iterator[Node]:
        yield feat("languageID", "pol")
        yield feat("label", f"grammatically {label} entries")
        yield from map(self._entry, senses)

    def _entry(self, sense: GazetteerSense) -> Node:
        lexeme = sense.lexeme
        children = [
            feat("partOfSpeech", lexeme.pos),
            *_source_feats(lexeme.first_record.attributes.sources),
            lemma_node(lexeme.lemma),
            *self._word_forms(lexeme),
            Node("Sense", {"id": sense.id}, list(self._sense_content(lexeme))),
        ]
        return Node("LexicalEntry", {}, children)

    def _word_forms(self, lexeme: GazetteerLexeme) -> Iterator[Node]:
        """A WordForm for each reading. One whose sources are not the lexeme's keeps them, with a warning."""
        first = lexeme.first_record
        lines_by_other_sources = {}
        for text, readings in lexeme.forms.items():
            for reading, record in readings.items():
                children = [feat("writtenForm", text), *_reading_feats(reading)]
                sources = record.attributes.sources
                if sources != first.attributes.sources:
                    lines_by_other_sources[sources] = record.line
                    children += _source_feats(sources)
                yield Node("WordForm", {}, children)
        for line in lines_by_other_sources.values():
            self._log.warn(line, f'"{lexeme.lemma}" has other sources on line {first.line}; this form keeps its own')

    def _sense_content(self, lexeme: GazetteerLexeme) -> Iterator[Node]:
        meaning = NameMeaning(lexeme, self._by_lemma, self._log)
        for name, value in meaning.facts.items():
            if name not in _EXTERNAL_FACTS:
                yield feat(name, value)
        for link in meaning.links:
            yield Node("SenseRelation", {"targets": link.target.id}, [feat("label", link.label)])
        for name in _EXTERNAL_FACTS:
            if name in meaning.facts:
                system = feat("externalSystem", f"PNEG {name} list")
                yield Node("MonolingualExternalRef", {}, [system, feat("externalReference", meaning.facts[name])])


def _source_feats(sources: tuple[str, ...]) -> list[Node]:
    return [feat("originalSource", source) for source in sources]


@lru_cache(maxsize=_READINGS_REMEMBERED)
def _reading_feats(reading: GazetteerReading) -> tuple[Node, ...]:
    return tuple(feats(reading._asdict().items()))
